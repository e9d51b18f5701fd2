#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

Geometry parabolicGeometry(const Shape& shape, Worksheet& sheet);

} // namespace intrados
