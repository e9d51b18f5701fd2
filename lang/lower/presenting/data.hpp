#pragma once

#include "lang/lower/variant.hpp"

// The data of a problem, as its reader is told them. `stated` is the variant with no values for its
// unknowns, so that each of those is its letter.
namespace intrados::lower {

/// The given values that were written in other units than the working ones.
std::vector<Conversion> conversionsOf(Variant& variant);

/// The `let`s that the `find` and `given` lines are written with, and that the question does not
/// otherwise state.
std::vector<NamedValue> namedValuesOf(Variant& stated, const Derivation& question);

/// The `text` lines with their placeholders filled in.
std::vector<TextPiece> textOf(Variant& variant, Variant& stated);

} // namespace intrados::lower
