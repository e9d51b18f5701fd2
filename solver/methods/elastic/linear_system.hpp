#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// Symmetric equations Σ coefficients[i][j]·Xⱼ = constants[i]. Each entry is a leaf or nothing.
struct LinearSystem {
  std::vector<ForceLabel> unknowns;
  std::vector<std::vector<Formula>> coefficients;
  std::vector<Formula> constants;

  [[nodiscard]] bool isCoupled() const;
};

/// Of EI times a movement along a force of this dimension.
inline Dimension gapDimension(Dimension force) {
  return dim::moment * dim::moment * dim::length / force;
}

/// Eliminates down to two unknowns, and solves for the last by Cramer's rule. Refuses a singular
/// system.
std::vector<Quantity> solveLinear(LinearSystem system, const OpenStep& step);

} // namespace intrados
