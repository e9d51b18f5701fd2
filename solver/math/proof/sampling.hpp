#pragma once

#include "solver/math/value.hpp"

#include <optional>
#include <vector>

namespace intrados {

/// Rational values for the symbols of `preferred` that make all `positives` positive, as near the
/// preferred ones as is easily found. For drawing and for checking, never for deciding an order.
std::optional<Bindings> sampleSatisfying(const std::vector<Value>& positives,
                                         const Bindings& preferred);

} // namespace intrados
