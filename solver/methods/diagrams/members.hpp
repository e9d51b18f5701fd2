#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// N or Q in each member of a frame: once where it is constant, and else at the ends of its loads.
void workMembers(LoadedStructure& loaded, const std::vector<Scalar>& forces,
                 const OpenStep& parent);

} // namespace intrados
