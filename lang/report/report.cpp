#include "lang/report/report.hpp"

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/compose.hpp"
#include "lang/report/writers/writers.hpp"

#include <fmt/core.h>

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
  default:
    return Artwork::Scenes;
  }
}

std::string headlineOf(const std::string& title, const RenderOptions& options) {
  const std::size_t number = options.number;
  if (number == 0) {
    return title.empty() && options.extent != Extent::AnswersOnly ? "Problem" : title;
  }
  return fmt::format("Problem {}{}{}", number, title.empty() ? "" : ". ", title);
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

Rendering bind(std::span<const Rendering> problems, Format format, std::string_view title) {
  const Writer& writer = writerOf(format);
  Rendering whole{writer.opening(title)};
  std::size_t size = whole.text.size() + writer.closing.size();
  for (const Rendering& problem : problems) {
    size += problem.text.size() + std::max(writer.separator.size(), writer.pageBreak.size());
  }
  whole.text.reserve(size);
  for (const Rendering& problem : problems) {
    if (&problem != problems.data()) {
      whole.text += problem.newPage ? writer.pageBreak : writer.separator;
    }
    whole.text += problem.text;
    whole.attachments.insert(whole.attachments.end(), problem.attachments.begin(),
                             problem.attachments.end());
  }
  whole.text += writer.closing;
  return whole;
}

} // namespace intrados::report
