#pragma once

#include "solver/methods/funicular/funicular.hpp"

namespace intrados {

/// Whether some load depends on the shape that it is to fix: it is per length of the axis, or names
/// y.
bool loadsFollowShape(const Problem& problem);

/// The catenary for a weight along the axis, or the shape for a load that is linear in y.
FoundShape shapeUnderOwnLoad(const Problem& problem, Worksheet& sheet);

} // namespace intrados
