#include "tests/figures/solved.hpp"

#include "lang/check/check_file.hpp"
#include "lang/lower/solve.hpp"

#include <stdexcept>

namespace figure_tests {

using intrados::lower::SolvedProblem;

std::vector<SolvedProblem> solveText(const std::string& text, bool mustSolve) {
  const intrados::check::MemoryFiles noImports;
  const auto file = intrados::check::checkFile("figure.arch", text, noImports);
  std::vector<SolvedProblem> solved;
  for (const auto& problem : file.problems) {
    if (auto outcome = intrados::lower::solve(problem, {.evaluateExpectations = false});
        outcome.solved) {
      solved.push_back(std::move(*outcome.solved));
    }
  }
  if (mustSolve && (file.hasErrors() || solved.size() != file.problems.size())) {
    throw std::runtime_error("no solution for:\n" + text.substr(0, 1000));
  }
  return solved;
}

std::vector<intrados::Figure> figuresOf(const intrados::Derivation& derivation) {
  std::vector<intrados::Figure> figures{derivation.problemFigure};
  for (const auto& step : derivation.steps) {
    for (const auto& entry : step.entries) {
      if (const auto* figure = std::get_if<intrados::Figure>(&entry)) {
        figures.push_back(*figure);
      }
    }
  }
  return figures;
}

std::vector<intrados::report::Scene> scenesOf(const SolvedProblem& problem) {
  const intrados::report::drawing::FigureFrame frame(problem.derivation, {});
  std::vector<intrados::report::Scene> scenes;
  for (const auto& figure : figuresOf(problem.derivation)) {
    scenes.push_back(sceneOf(frame, figure));
  }
  return scenes;
}

} // namespace figure_tests
