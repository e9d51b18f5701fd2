#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/math/real_function.hpp"

namespace intrados {

/// The root of a function that changes sign once among the positive numbers, searched for outward
/// from `guess`. Throws MathError::NoConvergence if it has none.
double rootNear(const RealFunction& miss, double guess);

/// A root that was found numerically: an exact decimal, if it is a short one to within rounding.
Value valueOfRoot(double root);

/// Shows how a student closes on `root` by the secant method, from round values on either side. The
/// function is not finite where it has no value.
void showSecant(const RealFunction& miss, const Quantity& root, Dimension ofMiss,
                const OpenStep& step);

} // namespace intrados
