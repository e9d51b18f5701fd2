#pragma once

#include "solver/math/real_function.hpp"

namespace intrados::inline algebra {

/// To 1e-10 of ∫|f|, of a value with no symbols, which may be rounding noise throughout.
double integrateValue(const Value& integrand, const Value& variable, double from, double to);

/// The integral from the first point that the result is asked for. Each later one is reached from
/// the nearest before it, so that an integral within an integral stays cheap.
RealFunction primitiveOf(const Value& integrand, const Value& variable);

/// The best that a bounded effort gives: 1e-10 of ∫|f| for a smooth function. It never throws,
/// so it suits a check, whose integrands may be nothing but rounding error.
double estimateIntegral(const RealFunction& function, double from, double to);

} // namespace intrados::inline algebra
