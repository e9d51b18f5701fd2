#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// The load that the hangers pass from a stiffening girder to its cable, and what that leaves
/// for the girder's own bearings.
std::vector<Remark> workHangers(Arch& arch, const Page& parent);

} // namespace intrados
