#pragma once

#include "solver/math/algebra/atom.hpp"
#include "solver/math/number/big_float.hpp"

namespace intrados::inline algebra {

// These sum the numeric parts of some terms, and pass over their symbols and variables. They work
// in doubles, and with as many more digits as cancellation calls for.

/// Zero only where hundreds of digits cancel, as in √(2 + √3) − (√6 + √2)/2.
int signOfNumbers(Terms terms);
double sumOfNumbers(Terms terms);
Number roundedSumOfNumbers(Terms terms, Precision precision);

/// A numeric value, correct to about so many bits.
BigFloat toBigFloat(const Value& value, long bits);

double approximateAtom(const AtomData& atom);

/// MPFR's function for a kind of atom that has one argument.
BigFloat::Unary preciseFunction(AtomKind kind);

} // namespace intrados::inline algebra
