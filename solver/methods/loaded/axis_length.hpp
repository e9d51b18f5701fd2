#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

Quantity measureAxis(const Structure& structure, const OpenStep& step);

} // namespace intrados
