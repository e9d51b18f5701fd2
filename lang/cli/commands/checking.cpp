#include "lang/cli/commands/checking.hpp"

#include "lang/report/failures.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/first_variants.hpp"
#include "lang/variants/parallel.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::cli {
namespace {

syntax::Diagnostic failureOnDraw(const lower::ExpectOutcome& failed,
                                 const lower::SolvedProblem& problem) {
  syntax::Diagnostic diagnostic = report::diagnosticOf(failed);
  if (!problem.drawn.empty()) {
    diagnostic.hints.push_back("with " + joined(problem.drawn, ", ", [](const lower::Drawn& each) {
                                 return each.name + " = " + each.text;
                               }));
  }
  return diagnostic;
}

void recordDraw(FileCheck& result, const lower::SolvedProblem& problem) {
  for (std::size_t index = 0; index < problem.expectations.size(); ++index) {
    const lower::ExpectOutcome& outcome = problem.expectations[index];
    if (index == result.expectations.size()) {
      result.expectations.push_back(
          {problem.title.empty()
               ? report::wordedPlainly("title.numbered"_phrase, {std::to_string(problem.number)})
               : problem.title,
           outcome.text, outcome.span.location().line});
    }
    if (!outcome.passed && !result.expectations[index].failure) {
      result.expectations[index].failure = failureOnDraw(outcome, problem);
    }
  }
}

FileCheck checkProblem(const variants::FirstVariants& drawn, std::size_t problem) {
  FileCheck result;
  for (std::size_t draw = 0; draw < drawn.countOf(problem); ++draw) {
    const lower::Outcome outcome = drawn.solve(problem, draw);
    if (!outcome.solved) {
      return {.diagnostics = report::diagnosticsOf(outcome),
              .internalError = outcome.internalError};
    }
    recordDraw(result, *outcome.solved);
  }
  return result;
}

} // namespace

std::size_t FileCheck::failures() const {
  return static_cast<std::size_t>(std::ranges::count_if(
      expectations, [](const CheckedExpectation& checked) { return checked.failure.has_value(); }));
}

std::size_t FileCheck::errors() const {
  return static_cast<std::size_t>(
      std::ranges::count(diagnostics, syntax::Severity::Error, &syntax::Diagnostic::severity));
}

FileCheck runExpectations(const std::string& path, const check::CheckedFile& file,
                          std::uint64_t seed) {
  const variants::FirstVariants drawn(file.problems, seed, variants::checkedDraws);
  std::vector<FileCheck> parts(file.problems.size());
  variants::forEachInParallel(
      parts.size(), [&](std::size_t index) { parts[index] = checkProblem(drawn, index); });
  FileCheck whole{.path = path, .diagnostics = file.diagnostics};
  for (FileCheck& part : parts) {
    std::ranges::move(part.expectations, std::back_inserter(whole.expectations));
    std::ranges::move(part.diagnostics, std::back_inserter(whole.diagnostics));
    whole.internalError = whole.internalError || part.internalError;
  }
  syntax::tidy(whole.diagnostics);
  return whole;
}

} // namespace intrados::cli
