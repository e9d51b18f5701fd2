#pragma once

#include "solver/math/algebra/polynomial.hpp"
#include "solver/math/value.hpp"

namespace intrados::inline algebra {

Value valueOf(Polynomial polynomial);

/// The quotient in its lowest terms.
Value valueOf(Polynomial numerator, Polynomial denominator);

/// The quotient of two polynomials that are known to share no factor.
Value valueOfCoprime(Polynomial numerator, Polynomial denominator);

/// With floating-point coefficients that take in the numeric atoms.
Value roundedTo(const Value& value, Precision precision);

} // namespace intrados::inline algebra
