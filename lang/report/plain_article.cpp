#include "lang/report/plain_article.hpp"

#include "lang/report/writers/html_writer.hpp"
#include "lang/report/writers/latex_writer.hpp"
#include "lang/report/writers/markdown_writer.hpp"
#include "lang/report/writers/text_writer.hpp"
#include "lang/report/writers/word/docx_writer.hpp"

namespace intrados::report {

Rendering renderArticle(const Article& article, const RenderOptions& options) {
  const Format format = options.format;
  const Writer& writer = format == Format::Html       ? htmlWriter
                         : format == Format::Docx     ? docxWriter
                         : format == Format::Markdown ? markdownWriter
                         : format == Format::Text     ? textWriter
                                                      : latexWriter;
  Rendering rendering = writer.write(article, options);
  rendering.newPage = options.newPage;
  return rendering;
}

} // namespace intrados::report
