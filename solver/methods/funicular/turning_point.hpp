#pragma once

#include "solver/methods/statics/portions.hpp"

namespace intrados {

/// The x at which a funicular shape turns, given how far that point lies beyond the level of each
/// support: the crown of an arch, the lowest point of a cable. `moment` is the attached beam's.
Quantity findTurningPoint(const AxisFunction& moment, const Quantity& fromA, const Quantity& fromB,
                          const OpenStep& step);

} // namespace intrados
