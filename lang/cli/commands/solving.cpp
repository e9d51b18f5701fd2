#include "lang/cli/commands/solving.hpp"

#include "lang/report/failures.hpp"
#include "lang/variants/first_variants.hpp"
#include "lang/variants/parallel.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::cli {
namespace {

struct SolvedPart {
  report::Rendering rendering;
  std::vector<syntax::Diagnostic> diagnostics;
  ExitStatus status = ExitStatus::Success;
};

SolvedPart refusedPart(const lower::Outcome& outcome) {
  return {.diagnostics = report::diagnosticsOf(outcome),
          .status = outcome.internalError ? ExitStatus::InternalError : ExitStatus::BadInput};
}

SolvedPart renderedPart(const lower::SolvedProblem& problem, const report::RenderOptions& options) {
  SolvedPart part;
  try {
    part.rendering = report::render(problem, options);
  } catch (const Refused& refused) {
    return {.diagnostics = report::diagnosticsOf(refused, problem), .status = ExitStatus::BadInput};
  }
  for (const lower::ExpectOutcome& expectation : problem.expectations) {
    if (!expectation.passed) {
      part.diagnostics.push_back(report::diagnosticOf(expectation));
      part.status = ExitStatus::ExpectationFailed;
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
                    .status = faulty ? ExitStatus::BadInput : ExitStatus::Success};
  solved.renderings.reserve(parts.size());
  for (SolvedPart& part : parts) {
    solved.renderings.push_back(std::move(part.rendering));
    std::ranges::move(part.diagnostics, std::back_inserter(solved.diagnostics));
    solved.status = std::max(solved.status, part.status);
  }
  return solved;
}

} // namespace intrados::cli
