#pragma once

#include "solver/math/algebra/polynomial.hpp"

namespace intrados::inline algebra {

// FLINT takes each atom, and each root of a number, as a free variable. What it finds is therefore
// true, though it misses factors that only the rules for roots reveal. Coefficients are exact.

/// The terms of the product, with no rule applied to the roots of symbols.
std::vector<Term> freeProduct(const Polynomial& first, const Polynomial& second);

/// Divides both by their greatest common divisor.
void divideByGcd(Polynomial& first, Polynomial& second);

struct PolynomialPower {
  Polynomial base;
  int exponent = 1;
};

/// The irreducible factors, each up to a constant. A very large polynomial comes back whole.
std::vector<PolynomialPower> irreducibleFactors(const Polynomial& polynomial);

} // namespace intrados::inline algebra
