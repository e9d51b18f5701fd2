#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

PiecewiseAnswer traceThrustLine(LoadedStructure& loaded, const OpenStep& parent);

} // namespace intrados
