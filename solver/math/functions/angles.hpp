#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

struct SineCosine {
  Value sine = 0;
  Value cosine = 1;
};

/// Expands over the terms of the angle, so that each sine left is that of one positive term.
SineCosine sineCosine(const Value& angle);

/// Of an Atan atom.
SineCosine sineCosineOfArctangent(const Atom& angle);

/// Of `count` times the angle that has this sine and cosine.
SineCosine multipleAngle(const SineCosine& angle, std::int64_t count);

} // namespace intrados::inline algebra
