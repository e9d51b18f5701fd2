#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

// The kinds of shape that buildGeometry() chooses among.

Geometry parabolicGeometry(const Shape& shape, Worksheet& sheet);
Geometry circularGeometry(const Shape& shape, Worksheet& sheet);
Geometry ellipticalGeometry(const Shape& shape, Worksheet& sheet);
/// An axis that is given by its equation.
Geometry curvedGeometry(const Shape& shape, Worksheet& sheet);
/// Polygonal and compound axes.
Geometry chainGeometry(const Shape& shape, Worksheet& sheet);

/// Letters the corners of a chain, in its axis and its description, if there are letters enough. A
/// corner at `hinge` is C.
void letterCorners(Geometry& geometry, const std::optional<Station>& hinge);

/// Three hinges, joined by a sketch.
Geometry unstatedGeometry(const Shape& shape, Worksheet& sheet);

} // namespace intrados
