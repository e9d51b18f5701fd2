#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// y in terms of x; a vertical member in terms of its own variable.
PiecewiseAnswer equationOfAxis(const Geometry& geometry, const OpenStep& parent);

} // namespace intrados
