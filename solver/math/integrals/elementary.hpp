#pragma once

#include "solver/math/value.hpp"

#include <optional>

namespace intrados {

/// An antiderivative of a sum of terms tⁿ·sinᵖ t·cosᵠ t: what a student integrates by hand.
std::optional<Value> elementaryAntiderivative(const Value& integrand, const Value& variable);

} // namespace intrados
