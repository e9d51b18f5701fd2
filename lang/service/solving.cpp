#include "lang/service/solving.hpp"

#include "lang/report/failures.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/first_variants.hpp"
#include "lang/variants/parallel.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::service {
namespace {

struct SolvedPart {
  report::Rendering rendering;
  std::vector<syntax::Diagnostic> diagnostics;
  Verdict verdict = Verdict::Solved;
};

SolvedPart refusedPart(const lower::Outcome& outcome) {
  return {.diagnostics = report::diagnosticsOf(outcome),
          .verdict = outcome.internalError ? Verdict::InternalError : Verdict::BadInput};
}

SolvedPart renderedPart(const lower::SolvedProblem& problem, const report::RenderOptions& options) {
  SolvedPart part;
  try {
    part.rendering = report::render(problem, options);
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
                          const report::RenderOptions& options) {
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
      parts[index] = renderedPart(*outcome.solved, own);
    }
  });

  SolvedFile solved{.diagnostics = file.diagnostics,
                    .verdict = faulty ? Verdict::BadInput : Verdict::Solved};
  solved.renderings.reserve(parts.size());
  for (SolvedPart& part : parts) {
    solved.renderings.push_back(std::move(part.rendering));
    std::ranges::move(part.diagnostics, std::back_inserter(solved.diagnostics));
    solved.verdict = std::max(solved.verdict, part.verdict);
  }
  return solved;
}

report::Rendering documentOf(const check::CheckedFile& file, const SolvedFile& solved,
                             report::Format format) {
  std::string title = file.problems.size() == 1 ? file.problems.front().title : "";
  title = title.empty() ? file.stem() : title;
  return report::bind(solved.renderings, format,
                      title.empty() ? report::wordedPlainly("title.problems"_phrase) : title);
}

} // namespace intrados::service
