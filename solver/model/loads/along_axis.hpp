#pragma once

#include "solver/model/loads/direction.hpp"
#include "solver/model/loads/intensity.hpp"

namespace intrados {

/// A load per length of the rib, one for each segment that it covers.
std::vector<LoadPtr> axisLoads(const Geometry& geometry, const Station& from, const Station& to,
                               const Intensity& intensity, Direction direction);

} // namespace intrados
