#pragma once

#include "solver/math/proof/assumptions.hpp"
#include "solver/math/value.hpp"

namespace intrados {

/// −1, 0 or 1 where that is proved from the assumptions; never found by trying values.
/// A value such as (a − b)², which is never negative, counts as positive.
std::optional<int> knownSign(const Value& value);

/// As knownSign, but throws MathError::UnknownSign with the factor that is in doubt.
int sign(const Value& value);

/// The sign of `left − right`.
int compare(const Value& left, const Value& right);

} // namespace intrados
