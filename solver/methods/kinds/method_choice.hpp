#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/model/problem.hpp"

#include <vector>

namespace intrados {

/// Refuses the problem's method unless it is one of these, which the refusal lists.
void requireSuitable(const Problem& problem, const std::vector<SolutionMethod>& suitable);

/// Has the sheet give the reasons of the problem's method, where only the reasons differ.
void adoptMethod(const Problem& problem, Worksheet& sheet);

} // namespace intrados
