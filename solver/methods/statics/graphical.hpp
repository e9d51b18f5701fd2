#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// The graphical solution of a three-hinged arch, with the lengths that its figures measure.
Findings solveGraphically(Arch& arch, const Page& parent);

} // namespace intrados
