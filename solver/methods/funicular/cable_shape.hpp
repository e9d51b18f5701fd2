#pragma once

#include "solver/methods/funicular/funicular.hpp"

namespace intrados {

/// The shape of a cable, by the shortest route that its loads allow. A girder or one uniform load
/// makes it a parabola. With a point of it given, statics comes first and the shape after. Any
/// other takes the general route, as a funicular arch turned over.
FoundShape shapeOfCable(const Problem& problem, Worksheet& sheet);

/// Downward, and per horizontal length.
bool isUniformOnWholeSpan(const AppliedLoad& applied);

} // namespace intrados
