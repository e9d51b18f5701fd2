#pragma once

#include "solver/methods/funicular/funicular.hpp"

namespace intrados {

/// The shape of a cable, by the shortest route that its loads allow. The general route treats it
/// as a funicular arch turned over.
FoundShape shapeOfCable(const Problem& problem, Worksheet& sheet);

/// Whether the load is uniform, downward and per horizontal length, from A to B.
bool isUniformOnWholeSpan(const AppliedLoad& applied);

} // namespace intrados
