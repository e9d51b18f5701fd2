#pragma once

#include "solver/math/functions/angles.hpp"

namespace intrados::inline algebra {

/// The angle in [−π/2, π/2] that has this sine and this cosine.
Value angleWith(const SineCosine& ratios);

/// The angle in (−π/2, π/2) with this tangent, and with these ratios where they are known.
Value arctangent(const Value& value, std::optional<SineCosine> ratios);

} // namespace intrados::inline algebra
