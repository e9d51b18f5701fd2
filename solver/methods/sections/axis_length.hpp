#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

Quantity measureAxis(const Structure& structure, const Page& page);

} // namespace intrados
