#pragma once

#include "solver/model/loading/load.hpp"

namespace intrados {

LoadPtr pointLoad(const Station& at, Quantity force, Direction direction);

/// `inclination` is from straight down, toward B.
LoadPtr inclinedLoad(const Station& at, Quantity force, Quantity inclination);

/// Square to the axis, and inward. Refuses a corner.
LoadPtr normalLoad(const Geometry& geometry, const Station& at, Quantity force);

/// `force`, which stands at a place of the axis, moved out to `tip` on a rigid arm.
LoadPtr bracketLoad(LoadPtr force, const Point& tip, std::optional<Side> part);

LoadPtr coupleLoad(const Station& at, Quantity moment, bool clockwise,
                   std::optional<Side> part = {});

} // namespace intrados
