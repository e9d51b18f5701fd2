#pragma once

#include "solver/math/algebra/flint_bridge.hpp"
#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

/// Divides both by what they share. With rounded coefficients, or where `second` is a number, that
/// is a monomial or one of the two: such arithmetic is too frequent for a gcd.
void cancelCommonFactors(Polynomial& first, Polynomial& second);

/// constant · monomial · Π sums. A sum has whole coefficients with no common factor and a positive
/// leading one; or rounded coefficients, the leading one 1.
struct Factored {
  Number constant = 1;
  Monomial monomial;
  std::vector<PolynomialPower> sums;
};

/// Takes out the constant and the monomial only. 1 − sin² comes out as cos².
Factored takeOutContent(const Polynomial& polynomial);

/// A sum of numbers is split only if it is a polynomial in π.
Factored factorise(const Polynomial& polynomial);

struct ValuePower {
  Value base;
  int exponent = 1;
};

/// The atoms, the numeric root and the sums, each as a value.
std::vector<ValuePower> basesOf(const Factored& factored);

} // namespace intrados::inline algebra
