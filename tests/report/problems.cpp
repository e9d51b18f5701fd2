#include "tests/report/problems.hpp"

#include "lang/check/check_file.hpp"
#include "lang/report/failures.hpp"
#include "tests/support/files.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace intrados::test {
namespace {

[[noreturn]] void failWith(const std::vector<syntax::Diagnostic>& diagnostics) {
  std::string text;
  for (const syntax::Diagnostic& diagnostic : diagnostics) {
    text += syntax::render(diagnostic);
  }
  throw std::runtime_error(text);
}

/// The first of some scattered draws that meets the problem's `require` lines.
lower::SolvedProblem solvedOnAnyDraw(const check::CheckedProblem& problem) {
  for (std::size_t attempt = 0;; ++attempt) {
    lower::Options options{.evaluateExpectations = false};
    for (const check::Variable& variable : problem.variables) {
      options.choices.push_back(attempt * (2 * options.choices.size() + 7) / 3 %
                                variable.choiceCount);
    }
    lower::Outcome outcome = lower::solve(problem, options);
    if (outcome.solved) {
      return std::move(*outcome.solved);
    }
    if (problem.variables.empty() || attempt == 200) {
      failWith(report::diagnosticsOf(outcome));
    }
  }
}

std::vector<lower::SolvedProblem> solveExamples() {
  std::map<std::string, std::string> texts;
  for (const auto& path : testing::problemFilesUnder("examples")) {
    texts[path.string()] = testing::projectFile(path);
  }
  const check::MemoryFiles files(texts);
  std::vector<lower::SolvedProblem> solved;
  for (const auto& [path, text] : texts) {
    const check::CheckedFile file = check::checkFile(path, text, files);
    if (file.hasErrors() && !file.isLibrary) {
      failWith(file.diagnostics);
    }
    for (const check::CheckedProblem& problem : file.problems) {
      solved.push_back(solvedOnAnyDraw(problem));
    }
  }
  return solved;
}

} // namespace

const std::vector<lower::SolvedProblem>& solvedExamples() {
  static const std::vector<lower::SolvedProblem> examples = solveExamples();
  return examples;
}

lower::SolvedProblem solvedText(const std::string& text) {
  const check::CheckedFile file = check::checkFile("test.arch", text, check::MemoryFiles());
  if (file.hasErrors()) {
    failWith(file.diagnostics);
  }
  return solvedOnAnyDraw(file.problems.at(0));
}

std::string reportOf(const lower::SolvedProblem& problem, report::Format format,
                     report::Extent extent) {
  const report::Rendering rendering = report::render(problem, {.format = format, .extent = extent});
  return report::bind({&rendering, 1}, format, problem.title).text;
}

std::vector<std::string> splitAt(const std::string& text, std::string_view separator) {
  std::vector<std::string> parts;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.find(separator, begin), text.size());
    parts.push_back(text.substr(begin, end - begin));
    begin = end + separator.size();
  }
  return parts;
}

} // namespace intrados::test
