#pragma once

#include "solver/model/loading/load.hpp"

namespace intrados {

LoadPtr radialLoad(const Geometry& geometry, const Station& from, const Station& to,
                   Quantity pressure);

} // namespace intrados
