#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

// The habits of books on structures, which go by the letters. They choose between forms that are
// all true, and never decide a result.

/// Where an atom stands in a product: loads, constants, lengths, variables, then functions.
bool standsBefore(const Atom& left, const Atom& right);

/// The factors before the brackets, and those after them: (l² + 4h²)αT, (l − a)·sin β.
std::pair<std::vector<AtomPower>, std::vector<AtomPower>> placeFactors(const Monomial& monomial);

/// What the terms of a long sum may be gathered by.
enum class Gathering : std::uint8_t { Loads, Functions, Rises, Materials };

bool isGatheredWith(const Atom& atom, Gathering gathering);

/// Puts the terms of a sum in the order they are written in, a positive one first.
void sortForReading(std::vector<Term>& terms);

/// The sign that a sum is proved to have, or else has in an arch of usual proportions.
int usualSign(const Polynomial& sum);

/// Whether a sum takes both signs as its variables run along such an arch.
bool usuallyChangesSign(const Polynomial& sum);

} // namespace intrados::inline algebra
