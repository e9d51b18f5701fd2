#pragma once

#include "solver/math/algebra/atom.hpp"

namespace intrados::inline algebra {

// For print only: the results are not in normal form.

/// With 1 − cos² in place of the square of this sine.
Polynomial withCosineSquared(const Polynomial& polynomial, const Atom& sine);

/// With π/2 − acos s in place of this arctangent, which is asin s.
Polynomial withComplement(const Polynomial& polynomial, const Atom& arctangent);

/// With twice its half in place of this arctangent, if the half has a tangent free of roots.
Polynomial withHalfAngle(const Polynomial& polynomial, const Atom& arctangent);

/// The name of the Atan atom that stands for acos s.
inline constexpr std::string_view complementMark = "complement";

} // namespace intrados::inline algebra
