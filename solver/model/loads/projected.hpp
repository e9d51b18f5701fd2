#pragma once

#include "solver/model/loads/direction.hpp"
#include "solver/model/loads/intensity.hpp"

namespace intrados {

/// A load per horizontal length, or per vertical length if it acts sideways. A sideways load is
/// split where the axis turns, since each slope presents its own height to it.
std::vector<LoadPtr> projectedLoads(const Geometry& geometry, const Station& from,
                                    const Station& to, const Intensity& intensity,
                                    Direction direction);

} // namespace intrados
