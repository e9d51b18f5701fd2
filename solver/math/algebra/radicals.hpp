#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

/// plain + multiplier·root, where neither `plain` nor `multiplier` holds the root.
struct RootSplit {
  Polynomial plain;
  Polynomial multiplier;
  Polynomial root;

  [[nodiscard]] Polynomial conjugate() const { return plain - multiplier * root; }
  /// The product with the conjugate, which is free of the root.
  [[nodiscard]] Polynomial norm() const;
};

/// At a square root, a cosine, or the root of a symbol.
RootSplit splitAt(const Polynomial& polynomial, const Atom& root);

/// At the outermost square root or cosine, or else at the root of a number.
std::optional<RootSplit> splitAtAnyRoot(const Polynomial& polynomial);

/// Whether a product with this polynomial may bring a rule for roots into play.
bool holdsRoots(const Polynomial& polynomial);

/// Clears the denominator of roots that divide it, and of sums of numeric roots. Other sums with
/// roots go only if that shortens the fraction.
void rationalise(Polynomial& numerator, Polynomial& denominator);

/// Multiplies both by conjugates until the denominator is free of roots, if a few steps do it.
bool clearRoots(Polynomial& numerator, Polynomial& denominator);

/// Turns x√q/q back into x/√q, for print and for evaluation near q = 0. The result is no longer in
/// normal form.
void restoreRootsBelow(Polynomial& numerator, Polynomial& denominator);

} // namespace intrados::inline algebra
