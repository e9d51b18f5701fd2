#pragma once

#include "lang/homework/line_index.hpp"
#include "lang/lower/solved_problem.hpp"

namespace intrados::homework {

/// The significant figures to carry for a tolerance: four for 1%, and five for 0.1%.
int figuresFor(double tolerance);

/// A result as a student would work it, in working units.
struct Reckoning {
  double value = 0;
  /// The furthest that rounding can take them from that value.
  double reach = 0;
};

/// Goes through the lines that lead to a result, with each value, product, sum and function rounded
/// to `figures`. The errors are followed to first order, each by itself, so that one cancels where
/// it enters twice. `adopted` are the student's own values, which stand in for the solution's.
/// None for a result in symbols.
std::optional<Reckoning> reckon(const lower::Result& result, const LineIndex& lines, int figures,
                                std::span<const Slip> adopted = {});

} // namespace intrados::homework
