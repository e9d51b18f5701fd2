#pragma once

#include "solver/math/dimension.hpp"
#include "solver/math/names/name.hpp"
#include "solver/math/value.hpp"

namespace intrados {

/// A named value in the problem's units of force and length. Angles are in radians.
struct Quantity {
  Name name;
  Value value;
  Dimension dimension;
};

} // namespace intrados
