#pragma once

#include "solver/derivation/derivation.hpp"
#include "solver/derivation/worksheet.hpp"

#include <array>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace intrados {

/// Two equations in two unknowns, written out and solved by eliminating one.
class EquationPair {
public:
  /// `unknowns` come from OpenStep::unknown().
  EquationPair(std::array<Formula, 2> unknowns, const OpenStep& step)
      : unknowns_(std::move(unknowns)), step_(step) {}

  /// Shows the next equation: each factor times its unknown, plus `rest`, is zero. In a problem in
  /// numbers, a length among the factors stands as its number.
  void show(const std::array<Formula, 2>& factors, const Formula& rest, Balance balance);

  /// Records the line of one unknown, given its index, and gives its result.
  using Record = std::function<Formula(std::size_t, const Formula&)>;
  void solve(const Record& record) const;

private:
  struct Row {
    std::array<Formula, 2> factors;
    /// On the other side.
    Formula constant;
  };

  std::array<Formula, 2> unknowns_;
  OpenStep step_;
  std::vector<Row> rows_;
};

} // namespace intrados
