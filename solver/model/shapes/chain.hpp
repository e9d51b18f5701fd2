#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

/// Polygonal and compound axes.
Geometry chainGeometry(const Shape& shape, Worksheet& sheet);

} // namespace intrados
