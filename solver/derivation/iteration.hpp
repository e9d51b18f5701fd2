#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/math/real_function.hpp"

namespace intrados {

/// The root of a function that changes sign once among the positive numbers, searched for outward
/// from `guess`. Throws MathError::NoConvergence if it has none.
double rootNear(const RealFunction& miss, double guess);

/// A root that was found numerically: an exact decimal, if it is a short one to within rounding.
Value valueOfRoot(double root);

/// Shows how a student closes on `root` by interpolation, from round values on either side. The
/// table has the quantity `target`, which `missAt` exceeds it by; that is not finite where it has
/// no value. The root is carried to `finer` more digits than usual.
Quantity showSecant(const RealFunction& missAt, const Quantity& root, const Quantity& target,
                    const OpenStep& step, int finer = 0);

} // namespace intrados
