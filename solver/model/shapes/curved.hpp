#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

Geometry curvedGeometry(const Shape& shape, Worksheet& sheet);

} // namespace intrados
