#pragma once

#include "tests/properties/statics.hpp"

namespace intrados::testing {

struct FrameSolution {
  Restraints restraints;
  /// Of the watched place.
  Vector shift;
  double rotation = 0;
};

/// The stiffness method on straight beam elements. The mesh is halved, and the results
/// extrapolated, until they stop changing; it throws if they do not.
FrameSolution solveAsFrame(const Statics& statics, double watchedPlace);

} // namespace intrados::testing
