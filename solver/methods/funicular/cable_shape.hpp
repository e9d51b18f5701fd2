#pragma once

#include "solver/methods/funicular/funicular.hpp"

namespace intrados {

/// The shape of a cable, by the shortest route that its loads allow. The general route treats it
/// as a funicular arch turned over.
FoundShape shapeOfCable(const Problem& problem, Worksheet& sheet);

/// The length of a parabola over `run`, which is level at its middle or at one end, and has the
/// gradient `slope` where it is steepest.
Formula lengthOfParabola(const Formula& run, const Formula& slope);

/// The sag, under this name, at which a parabola between level supports has this length. `step`
/// shows the trials, to `finer` more digits than usual.
Quantity sagForLength(const Quantity& span, const Quantity& length, const Name& name,
                      const OpenStep& step, int finer = 0);

/// Whether the load is uniform, downward and per horizontal length, from A to B.
bool isUniformOnWholeSpan(const AppliedLoad& applied);

} // namespace intrados
