#pragma once

#include "solver/methods/arch.hpp"
#include "solver/methods/statics/support_forces.hpp"

namespace intrados {

/// The graphical solution of a three-hinged arch; then equilibrium, as its check.
Findings solveGraphically(Arch& arch, SupportForces& supports, const Page& parent);

} // namespace intrados
