#pragma once

#include "solver/math/effort.hpp"
#include "solver/model/problem.hpp"

namespace intrados::lower {

/// Bounds the algebra of solving one problem, or of writing it out. A problem in numbers has no
/// bound: its values are rounded before they swell.
struct Allowance {
  Effort effort = unlimitedEffort;
  /// The symbols that make the algebra grow, multiplied together.
  Value cause;
};

Allowance allowanceFor(const Problem& problem, std::size_t questions);

} // namespace intrados::lower
