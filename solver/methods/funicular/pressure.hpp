#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

/// The circle that radial loads leave free of bending. Refuses unless they add up to one pressure
/// over the whole arch.
Geometry shapeUnderPressure(const Problem& problem, Worksheet& sheet);

} // namespace intrados
