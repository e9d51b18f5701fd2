#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

// The habits of books on structures, which go by the letters. They choose between forms that are
// all true, and never decide a result.

/// Where an atom stands in a product: loads, constants, lengths, variables, then functions.
bool standsBefore(const Atom& left, const Atom& right);

/// Whether it is written after the brackets: (l² + 4h²)αT, (l − a)·sin β.
bool followsBrackets(const Atom& atom);

/// Puts the terms of a sum in the order they are written in, a positive one first.
void sortForReading(std::vector<Term>& terms);

/// The sign that a sum is proved to have, or else has in an arch of usual proportions.
int usualSign(const Polynomial& sum);

} // namespace intrados::inline algebra
