#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

struct Replacement {
  Atom atom;
  Value value;
};

/// Replaces atoms where they stand as factors, and not inside other atoms.
Value replaceAtoms(const Value& value, const std::vector<Replacement>& replacements);

} // namespace intrados::inline algebra
