#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

/// Polygonal and compound axes.
Geometry chainGeometry(const Shape& shape, Worksheet& sheet);

/// Letters the corners of a chain, in its axis and its description, if there are letters enough. A
/// corner at `hinge` is C.
void letterCorners(Geometry& geometry, const std::optional<Station>& hinge);

} // namespace intrados
