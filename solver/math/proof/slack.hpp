#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

/// unknown = numerator/denominator, in a new positive symbol. The denominator is positive.
struct SlackStep {
  Atom unknown;
  Polynomial numerator;
  Polynomial denominator;
};

/// Substitutions after which the assumptions hold by themselves: a < l/2 becomes l = 2a + δ.
using Chart = std::vector<SlackStep>;

/// A few ways to do that. An assumption that cannot be solved for an unknown is left out.
std::vector<Chart> chartsOf(const std::vector<Polynomial>& positives);

/// The polynomial after the substitutions, times something positive.
Polynomial inChart(Polynomial polynomial, const Chart& chart);

/// Pólya: a form that is positive for positive unknowns has only positive coefficients once it is
/// multiplied by a high enough power of their sum.
std::optional<int> signByPolya(const Polynomial& polynomial);

} // namespace intrados::inline algebra
