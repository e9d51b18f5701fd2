#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

struct Replacement {
  Atom atom;
  Value value;
};

/// Replaces atoms where they stand as factors, and not inside other atoms.
Value replaceAtoms(const Value& value, const std::vector<Replacement>& replacements);

/// Null if the atom has none.
const Value* findReplacement(const std::vector<Replacement>& replacements, const Atom& atom);

} // namespace intrados::inline algebra
