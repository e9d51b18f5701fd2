#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

Geometry circularGeometry(const Shape& shape, Worksheet& sheet);

} // namespace intrados
