#include "tests/fuzz/target.hpp"

#include "lang/check/check_file.hpp"
#include "lang/report/failures.hpp"
#include "lang/report/report.hpp"

#include <stdexcept>

namespace intrados::fuzz {
namespace {

/// More problems in one input would cost time, and reach nothing new.
constexpr std::size_t mostProblems = 2;

void solveAndReport(const check::CheckedProblem& problem, std::string_view bytes) {
  lower::Options options;
  for (const check::Variable& variable : problem.variables) {
    options.choices.push_back(bytes.size() % variable.choiceCount);
  }
  const lower::Outcome outcome = lower::solve(problem, options);
  std::string printed;
  for (const syntax::Diagnostic& diagnostic : report::diagnosticsOf(outcome)) {
    printed += syntax::render(diagnostic);
  }
  if (outcome.internalError) {
    throw std::logic_error(printed);
  }
  if (outcome.solved) {
    for (const lower::ExpectOutcome& expectation : outcome.solved->expectations) {
      printed += expectation.passed ? "" : syntax::render(report::diagnosticOf(expectation));
    }
    printed += report::render(*outcome.solved, {}).text;
  }
  // Messages and titles quote the input, which may hold those letters itself.
  if (printed.find("nan ") != std::string::npos && bytes.find("nan") == std::string_view::npos) {
    throw std::logic_error("not a number in:\n" + printed);
  }
}

} // namespace

void exercise(std::string_view bytes) {
  const check::MemoryFiles files(
      {{"course.arch", "let w = 25 kN/m\nunits kip, ft\n"}, {"again.arch", std::string(bytes)}});
  const check::CheckedFile file = check::checkFile("input.arch", bytes, files);
  if (file.problems.empty() && !file.hasErrors()) {
    throw std::logic_error("there is neither a problem nor an error");
  }
  for (const syntax::Diagnostic& diagnostic : file.diagnostics) {
    syntax::render(diagnostic);
  }
  for (std::size_t i = 0; i < file.problems.size() && i < mostProblems; ++i) {
    solveAndReport(file.problems[i], bytes);
  }
}

} // namespace intrados::fuzz
