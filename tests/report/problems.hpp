#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/report.hpp"

namespace intrados::test {

/// Every problem under examples, solved once for all the tests.
const std::vector<lower::SolvedProblem>& solvedExamples();

/// The one problem of a text; throws with its diagnostics if it has no solution.
lower::SolvedProblem solvedText(const std::string& text);

/// A whole file of one problem.
std::string reportOf(const lower::SolvedProblem& problem,
                     report::Format format = report::Format::Text,
                     report::Extent extent = report::Extent::Whole);

std::vector<std::string> splitAt(const std::string& text, std::string_view separator);

} // namespace intrados::test
