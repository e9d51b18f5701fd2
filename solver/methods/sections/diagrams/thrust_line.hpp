#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

PiecewiseAnswer traceThrustLine(Arch& arch, const Page& parent);

} // namespace intrados
