#pragma once

#include "solver/math/real_function.hpp"

namespace intrados::inline algebra {

/// An estimate of one integral. Its size, ∫|f|, is not finite where the rule failed.
struct Panel {
  double from = 0;
  double to = 0;
  double value = 0;
  double error = 0;
  double size = 0;
};

/// One application of the 21-point rule.
Panel gaussKronrod(const RealFunction& function, double from, double to);

/// Slow, but copes with any integrable singularity at an end.
Panel tanhSinh(const RealFunction& function, double from, double to);

/// The root between two points where the function has opposite signs.
double bracketedRoot(const RealFunction& function, double from, double to);

/// Where a function with one dip between the two points is least.
double lowestPoint(const RealFunction& function, double from, double to);

} // namespace intrados::inline algebra
