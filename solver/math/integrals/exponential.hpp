#pragma once

#include "solver/math/value.hpp"

namespace intrados {

/// The antiderivative of a sum of polynomials, each times exponentials or one sinh or cosh of a
/// linear function. Other terms may stand beside them if they have an elementary one.
std::optional<Value> exponentialAntiderivative(const Value& integrand, const Value& variable);

} // namespace intrados
