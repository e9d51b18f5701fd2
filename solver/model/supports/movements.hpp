#pragma once

#include "solver/derivation/figure.hpp"
#include "solver/model/axis/axis.hpp"
#include "solver/model/problem.hpp"

#include <array>
#include <vector>

namespace intrados {

/// How the supports settle, under the names that the working uses.
class SupportMovements {
public:
  /// Right, up and counterclockwise. Each is a leaf, or nothing.
  struct Shift {
    Formula right;
    Formula up;
    Formula turn;
  };

  SupportMovements(const std::vector<Settlement>& settlements, const Axis& axis,
                   const Worksheet& sheet);

  [[nodiscard]] const Shift& at(Support support) const {
    return shifts_.at(support == Support::A ? 0 : 1);
  }
  [[nodiscard]] bool any() const { return !sentences.empty(); }

  /// For the statement and the figure.
  std::vector<Remark> sentences;
  std::vector<Arrow> arrows;

private:
  std::array<Shift, 2> shifts_;
};

} // namespace intrados
