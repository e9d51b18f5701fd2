#pragma once

#include "solver/math/real_function.hpp"

namespace intrados::inline algebra {

/// Of a value with no symbols, which may be rounding noise throughout.
double integrateValue(const Value& integrand, const Value& variable, double from, double to);

/// The integral from the first point that the result is asked for. Each later one is reached from
/// the nearest before it, so that an integral within an integral stays cheap.
RealFunction primitiveOf(const Value& integrand, const Value& variable);

} // namespace intrados::inline algebra
