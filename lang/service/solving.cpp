#include "lang/service/solving.hpp"

#include "lang/report/failures.hpp"
#include "lang/report/plain_article.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/first_variants.hpp"
#include "lang/variants/parallel.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::service {
namespace {

struct SolvedPart {
  report::Rendering rendering;
  std::vector<syntax::Diagnostic> diagnostics;
  Verdict verdict = Verdict::Success;
  std::vector<FoundValue> values;
};

std::vector<FoundValue> valuesOf(const lower::SolvedProblem& problem) {
  std::vector<FoundValue> values;
  const std::vector<lower::Result>& results = problem.results;
  for (auto first = results.begin(); first != results.end();) {
    const auto last = std::find_if(first, results.end(), [&](const lower::Result& other) {
      return other.item != first->item;
    });
    std::string text = joined(std::span(first, last), ", ", [&](const lower::Result& result) {
      return (last - first > 1 ? result.query + " = " : "= ") +
             report::plainValueOf(result, problem);
    });
    if (first->item.source) {
      values.push_back({first->item, std::move(text)});
    }
    first = last;
  }
  return values;
}

SolvedPart refusedPart(const lower::Outcome& outcome) {
  return {.diagnostics = report::diagnosticsOf(outcome),
          .verdict = outcome.internalError ? Verdict::InternalError : Verdict::BadInput};
}

SolvedPart renderedPart(const lower::SolvedProblem& problem, const report::RenderOptions& options,
                        Values values, const Renderer& render) {
  SolvedPart part;
  try {
    part.rendering = render(problem, options);
    part.values = values == Values::Include ? valuesOf(problem) : std::vector<FoundValue>();
  } catch (const Refused& refused) {
    return {.diagnostics = report::diagnosticsOf(refused, problem), .verdict = Verdict::BadInput};
  }
  for (const lower::ExpectOutcome& expectation : problem.expectations) {
    if (!expectation.passed) {
      part.diagnostics.push_back(report::diagnosticOf(expectation));
      part.verdict = Verdict::ExpectationFailed;
    }
  }
  return part;
}

} // namespace

SolvedFile solveAndRender(const check::CheckedFile& file, std::uint64_t seed,
                          const report::RenderOptions& options, Values values,
                          const Renderer& render) {
  const variants::FirstVariants drawn(file.problems, seed);
  const bool faulty = file.hasErrors();
  std::vector<SolvedPart> parts(file.problems.size());
  variants::forEachInParallel(parts.size(), [&](std::size_t index) {
    const lower::Outcome outcome = drawn.solve(index);
    if (!outcome.solved) {
      parts[index] = refusedPart(outcome);
    } else if (!faulty) {
      report::RenderOptions own = options;
      if (parts.size() > 1) {
        own.number = outcome.solved->number;
        own.figureStem += '-' + std::to_string(own.number);
      }
      parts[index] = renderedPart(*outcome.solved, own, values, render);
    }
  });

  SolvedFile solved{.diagnostics = file.diagnostics,
                    .verdict = faulty ? Verdict::BadInput : Verdict::Success};
  const check::SheetHead& head = file.head;
  if (options.format != report::Format::Json && options.extent != report::Extent::AnswersOnly &&
      (!head.title.empty() || !head.instructions.empty())) {
    report::Article article{.headline = head.title, .locale = file.locale()};
    for (const std::string& paragraph : head.instructions) {
      article.introduction.emplace_back(report::Paragraph{{paragraph}});
    }
    solved.renderings.push_back(report::renderArticle(article, options));
  }
  for (SolvedPart& part : parts) {
    solved.renderings.push_back(std::move(part.rendering));
    std::ranges::move(part.diagnostics, std::back_inserter(solved.diagnostics));
    std::ranges::move(part.values, std::back_inserter(solved.values));
    solved.verdict = std::max(solved.verdict, part.verdict);
  }
  return solved;
}

report::Rendering documentOf(const check::CheckedFile& file, const SolvedFile& solved,
                             report::Format format) {
  const report::InLocale locale(file.locale());
  std::string title = file.problems.size() == 1 ? file.problems.front().title : "";
  title = file.head.title.empty() ? title : file.head.title;
  title = title.empty() ? file.stem() : title;
  return report::bind(solved.renderings, format,
                      title.empty() ? report::wordedPlainly("title.problems"_phrase) : title);
}

} // namespace intrados::service
