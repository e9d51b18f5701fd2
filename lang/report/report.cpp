#include "lang/report/report.hpp"

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/answers.hpp"
#include "lang/report/document/compose.hpp"
#include "lang/report/document/result_names.hpp"
#include "lang/report/plain_article.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/report/writers/html_writer.hpp"
#include "lang/report/writers/json_writer.hpp"
#include "lang/report/writers/latex_writer.hpp"
#include "lang/report/writers/markdown_writer.hpp"
#include "lang/report/writers/text_writer.hpp"
#include "lang/report/writers/word/docx_writer.hpp"
#include "lang/report/writers/writer.hpp"
#include "solver/math/proof/assumptions.hpp"

#include <algorithm>
#include <utility>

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
  case Format::Docx:
    return docxWriter;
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
  case Format::Docx:
    break;
  }
  return Artwork::Scenes;
}

Article articleFor(const lower::SolvedProblem& problem, const RenderOptions& options) {
  const InLocale locale(problem.locale);
  Article article =
      compose(problem, {options.extent, artworkFor(options), options.format == Format::Json,
                        options.verbosity.value_or(problem.verbosity), options.isMarked});
  if (options.withoutProblem) {
    article.introduction.clear();
  } else {
    article.heading = options.heading;
    article.headline = headlineOf(article.title, options);
  }
  return article;
}

} // namespace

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

Rendering renderArticle(const Article& article, const RenderOptions& options) {
  check::Locale written = article.locale;
  if (options.format == Format::Json) {
    written.statedMark = check::DecimalMark::Point; // Programs read its numbers.
  }
  const InLocale locale(written);
  Rendering rendering = writerOf(options.format).write(article, options);
  rendering.newPage = options.newPage;
  return rendering;
}

Rendering render(const lower::SolvedProblem& problem, const RenderOptions& options) {
  return renderArticle(articleFor(problem, options), options);
}

std::array<Rendering, 2> renderSheetAndSolution(const lower::SolvedProblem& problem,
                                                const RenderOptions& options) {
  RenderOptions each = options;
  each.extent = Extent::Whole;
  Article article = articleFor(problem, each);
  Rendering solution = renderArticle(article, each);
  each.extent = Extent::ProblemOnly;
  article.steps.clear();
  article.answers.clear();
  article.data.clear();
  return {renderArticle(article, each), std::move(solution)};
}

Binder::Binder(Format format, std::string_view title)
    : format_(format), locale_(localeInForce()), title_(title),
      text_(writerOf(format).opening == nullptr ? "" : writerOf(format).opening(title)) {}

void Binder::append(std::span<const Rendering> problems) {
  const Writer& writer = writerOf(format_);
  std::size_t size = text_.size() + writer.closing.size();
  for (const Rendering& problem : problems) {
    size += writer.pageBreak.size() + problem.text.size();
  }
  if (size > text_.capacity()) {
    text_.reserve(std::max(size, 2 * text_.size()));
  }
  for (const Rendering& problem : problems) {
    if (std::exchange(begun_, true)) {
      text_ += problem.newPage ? writer.pageBreak : writer.separator;
    }
    text_ += problem.text;
  }
}

std::string Binder::take() {
  const bool allAtOnce = format_ == Format::Pdf || writerOf(format_).package != nullptr;
  return allAtOnce ? "" : std::exchange(text_, {});
}

std::string Binder::finish() && {
  const InLocale locale(locale_);
  const Writer& writer = writerOf(format_);
  text_ += writer.closing;
  return writer.package != nullptr ? writer.package(text_, title_) : std::move(text_);
}

Rendering bind(std::span<const Rendering> problems, Format format, std::string_view title) {
  Binder binder(format, title);
  binder.append(problems);
  Rendering whole{std::move(binder).finish()};
  for (const Rendering& problem : problems) {
    whole.attachments.insert(whole.attachments.end(), problem.attachments.begin(),
                             problem.attachments.end());
  }
  return whole;
}

ResultName nameOf(const lower::Result& result, const lower::SolvedProblem& problem) {
  const LetterTable letters = lettersOf(problem);
  const ReportContext context(problem.units, problem.digits, problem.symbols);
  ResultLabel label = labelOf(result, problem, context);
  return {{std::move(label.symbol)}, std::move(label.noun)};
}

std::string columnNameOf(const lower::Result& result, const lower::SolvedProblem& problem) {
  const InLocale english{check::Locale()};
  return toUnicode(nameOf(result, problem).symbol);
}

std::string plainValueOf(const lower::Result& result, const lower::SolvedProblem& problem) {
  const Assumptions facts(problem.positives);
  const EffortLimit limit(problem.allowance.effort, problem.allowance.cause);
  const ReportContext context(problem.units, problem.digits, problem.symbols);
  const bool isZero = datumOf(result, problem, context).value == 0;
  return toUnicode(inChosenUnit(isZero ? 0 : result.number, result.unit, context.numerals));
}

} // namespace intrados::report
