#pragma once

#include "solver/model/loading/load.hpp"

namespace intrados {

LoadPtr pointLoad(const Station& at, Quantity force, Direction direction);

/// `inclination` is from straight down, toward B.
LoadPtr inclinedLoad(const Station& at, Quantity force, Quantity inclination);

LoadPtr coupleLoad(const Station& at, Quantity moment, bool clockwise);

} // namespace intrados
