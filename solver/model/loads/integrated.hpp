#pragma once

#include "solver/model/loads/direction.hpp"
#include "solver/model/loads/intensity.hpp"

namespace intrados {

/// A load per length of the rib, one for each segment that it covers.
std::vector<LoadPtr> axisLoads(const Geometry& geometry, const Station& from, const Station& to,
                               const Intensity& intensity, Direction direction);

/// A vertical load whose intensity is a formula in x and y, per horizontal length or `alongAxis`.
/// There is one for each stretch on which the formula is smooth and not zero.
std::vector<LoadPtr> formulaLoads(const Geometry& geometry, const Station& from, const Station& to,
                                  const Quantity& intensity, Direction direction, bool alongAxis);

} // namespace intrados
