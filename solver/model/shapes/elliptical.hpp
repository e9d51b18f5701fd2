#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

Geometry ellipticalGeometry(const Shape& shape, Worksheet& sheet);

} // namespace intrados
