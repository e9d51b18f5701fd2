#include "lang/report/report.hpp"

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/compose.hpp"
#include "lang/report/document/questions.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/html_writer.hpp"
#include "lang/report/writers/json_writer.hpp"
#include "lang/report/writers/latex_writer.hpp"
#include "lang/report/writers/markdown_writer.hpp"
#include "lang/report/writers/text_writer.hpp"
#include "lang/report/writers/writer.hpp"

namespace intrados::report {
namespace {

const Writer& writerOf(Format format) {
  switch (format) {
  case Format::Text:
    break;
  case Format::Markdown:
    return markdownWriter;
  case Format::Html:
    return htmlWriter;
  case Format::Latex:
  case Format::Pdf:
    return latexWriter;
  case Format::Json:
    return jsonWriter;
  }
  return textWriter;
}

Artwork artworkFor(const RenderOptions& options) {
  switch (options.format) {
  case Format::Text:
    return Artwork::Sketches;
  case Format::Json:
    return Artwork::None;
  case Format::Markdown:
    return options.figures == FigurePlacement::Files ? Artwork::Scenes : Artwork::Descriptions;
  case Format::Html:
  case Format::Latex:
  case Format::Pdf:
    break;
  }
  return Artwork::Scenes;
}

std::string headlineOf(const std::string& title, const RenderOptions& options) {
  const std::size_t number = options.number;
  if (number == 0) {
    return title.empty() && options.extent != Extent::AnswersOnly
               ? wordedPlainly("title.problem"_phrase)
               : title;
  }
  return wordedPlainly(title.empty() ? "title.numbered"_phrase : "title.numbered_and_named"_phrase,
                       {std::to_string(number), title});
}

} // namespace

Rendering render(const lower::SolvedProblem& problem, const RenderOptions& options) {
  Article article =
      compose(problem, {options.extent, artworkFor(options), options.format == Format::Json});
  if (!options.untitled) {
    article.heading = options.heading;
    article.headline = headlineOf(article.title, options);
  }
  Rendering rendering = writerOf(options.format).write(article, options);
  rendering.newPage = options.newPage;
  return rendering;
}

std::string Binder::opening(std::string_view title) const {
  return writerOf(format_).opening(title);
}

void Binder::append(std::span<const Rendering> problems, std::string& text) {
  const Writer& writer = writerOf(format_);
  std::size_t size = text.size() + writer.closing.size();
  for (const Rendering& problem : problems) {
    size += problem.text.size() + std::max(writer.separator.size(), writer.pageBreak.size());
  }
  text.reserve(size);
  for (const Rendering& problem : problems) {
    if (begun_) {
      text += problem.newPage ? writer.pageBreak : writer.separator;
    }
    text += problem.text;
    begun_ = true;
  }
}

std::string_view Binder::closing() const { return writerOf(format_).closing; }

Rendering bind(std::span<const Rendering> problems, Format format, std::string_view title) {
  Binder binder(format);
  Rendering whole{binder.opening(title)};
  binder.append(problems, whole.text);
  whole.text += binder.closing();
  for (const Rendering& problem : problems) {
    whole.attachments.insert(whole.attachments.end(), problem.attachments.begin(),
                             problem.attachments.end());
  }
  return whole;
}

std::string askedInWords(const lower::SolvedProblem& problem, std::size_t result) {
  const ReportContext context(problem.units, problem.digits, problem.symbols);
  const ResultLabel label = labelOf(problem.results.at(result), problem, context);
  return toUnicode(label.noun.empty()
                       ? Text{label.symbol}
                       : worded("answer.labelled"_phrase, {label.noun, {label.symbol}}));
}

} // namespace intrados::report
