#pragma once

#include <algorithm>
#include <vector>

namespace intrados::testing {

/// A symmetric positive definite system, each row kept from its first entry to the diagonal.
class Skyline {
public:
  /// Members that cannot stretch are very stiff ones, and that costs digits.
  using Real = long double;

  explicit Skyline(std::size_t size) : rows_(size, std::vector<Real>(1)) {}

  /// Entries above the diagonal are passed over.
  void add(std::size_t row, std::size_t column, Real value) {
    if (column <= row) {
      rows_[row].resize(std::max(rows_[row].size(), row - column + 1));
      rows_[row][row - column] += value;
    }
  }

  /// Factors the matrix in place, as LDLᵀ.
  std::vector<Real> solve(std::vector<Real> right) {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      factorRow(i);
      for (std::size_t j = firstOf(i); j < i; ++j) {
        right[i] -= at(i, j) * right[j];
      }
    }
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      right[i] /= at(i, i);
    }
    for (std::size_t i = rows_.size(); i-- > 0;) {
      for (std::size_t j = firstOf(i); j < i; ++j) {
        right[j] -= at(i, j) * right[i];
      }
    }
    return right;
  }

private:
  [[nodiscard]] std::size_t firstOf(std::size_t row) const { return row + 1 - rows_[row].size(); }
  Real& at(std::size_t row, std::size_t column) { return rows_[row][row - column]; }

  void factorRow(std::size_t i) {
    for (std::size_t j = firstOf(i); j <= i; ++j) {
      Real sum = at(i, j);
      for (std::size_t k = std::max(firstOf(i), firstOf(j)); k < j; ++k) {
        sum -= at(i, k) * at(j, k) * at(k, k);
      }
      at(i, j) = j < i ? sum / at(j, j) : sum;
    }
  }

  std::vector<std::vector<Real>> rows_;
};

} // namespace intrados::testing
