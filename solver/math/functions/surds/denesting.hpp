#pragma once

#include "solver/math/value.hpp"

namespace intrados {

/// A square root, of either sign, of a sum that holds roots or cosines, if it needs no new root of
/// a sum: 1 + √2 for 3 + 2√2.
std::optional<Value> denestedRoot(const Value& radicand);

/// As denestedRoot(), for a polynomial that may have square factors: x − 1 for x² − 2x + 1.
std::optional<Value> rootOfSquare(const Value& polynomial);

} // namespace intrados
