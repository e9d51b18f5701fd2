#pragma once

#include "solver/math/value.hpp"

#include <optional>

namespace intrados {

/// As elementaryAntiderivative, and also of a polynomial times or over the root of a quadratic,
/// or over a quadratic with no real root: the integrals along a parabola.
std::optional<Value> antiderivative(const Value& integrand, const Value& variable);

} // namespace intrados
