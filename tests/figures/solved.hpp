#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/figures/illustration.hpp"

namespace figure_tests {

/// The problems of a file that have a solution; with `mustSolve`, any other is an exception.
std::vector<intrados::lower::SolvedProblem> solveText(const std::string& text,
                                                      bool mustSolve = true);

/// The problem's own figure, then those of its steps.
std::vector<intrados::Figure> figuresOf(const intrados::Derivation& derivation);

std::vector<intrados::report::Scene> scenesOf(const intrados::lower::SolvedProblem& problem);

} // namespace figure_tests
