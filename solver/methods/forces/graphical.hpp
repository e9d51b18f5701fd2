#pragma once

#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// The graphical solution of a three-hinged arch; then equilibrium, as its check.
Findings solveGraphically(LoadedStructure& loaded, SupportForces& supports, const OpenStep& parent);

} // namespace intrados
