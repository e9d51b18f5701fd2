#include "solver/math/numeric/linear_equations.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

// Gauss-Jordan elimination, with the greatest entry as the pivot.
std::optional<NumericRows> solveLinearEquations(NumericRows rows, double leastPivot) {
  const std::size_t size = rows.size();
  for (std::size_t step = 0; step < size; ++step) {
    std::swap(rows[step], *std::ranges::max_element(
                              rows.begin() + static_cast<std::ptrdiff_t>(step), rows.end(), {},
                              [&](const auto& row) { return std::abs(row[step]); }));
    if (std::abs(rows[step][step]) < leastPivot) {
      return std::nullopt;
    }
    for (std::size_t row = 0; row < size; ++row) {
      const double factor = row == step ? 0 : rows[row][step] / rows[step][step];
      for (std::size_t column = step; column < rows[row].size(); ++column) {
        rows[row][column] -= factor * rows[step][column];
      }
    }
  }
  for (std::size_t row = 0; row < size; ++row) {
    const double pivot = rows[row][row];
    rows[row].erase(rows[row].begin(), rows[row].begin() + static_cast<std::ptrdiff_t>(size));
    for (double& side : rows[row]) {
      side /= pivot;
    }
  }
  return rows;
}

} // namespace intrados
