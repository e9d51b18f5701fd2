#pragma once

#include "lang/lower/variant.hpp"

namespace intrados::lower {

/// The `let`s that the `find` and `given` lines are written with, which a reader of the question
/// has not otherwise been told. `stated` has no values for its unknowns.
std::vector<NamedValue> namedValuesOf(Variant& stated, const Derivation& question);

} // namespace intrados::lower
