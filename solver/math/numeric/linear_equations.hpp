#pragma once

#include <optional>
#include <vector>

namespace intrados {

using NumericRows = std::vector<std::vector<double>>;

/// Each row is an equation: its coefficients, then one or more right sides. Each row of the result
/// is an unknown, with its value for each right side. None if a pivot is below `leastPivot`.
std::optional<NumericRows> solveLinearEquations(NumericRows rows, double leastPivot);

} // namespace intrados
