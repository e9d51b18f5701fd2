#pragma once

#include "solver/math/roots/roots.hpp"

namespace intrados::inline algebra {

/// The roots of a numeric function of one variable, found by bracketing, each with the Newton table
/// that a student would make for it.
std::vector<Root> iteratedRoots(const Value& factor, const Value& variable, double from, double to);

} // namespace intrados::inline algebra
