#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Whether the structure is a frame that is small enough to take member by member.
bool isWorkedByMembers(const LoadedStructure& loaded);

/// For each member in turn: these forces at its ends and under its loads, then any peak of M.
void workMembers(LoadedStructure& loaded, const std::vector<Scalar>& forces,
                 const OpenStep& parent);

} // namespace intrados
