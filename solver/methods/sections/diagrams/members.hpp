#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// Whether the structure is a frame that is small enough to take member by member.
bool isWorkedByMembers(const Arch& arch);

/// For each member in turn: these forces at its ends and under its loads, then any peak of M.
void workMembers(Arch& arch, const std::vector<Scalar>& forces, const Page& parent);

} // namespace intrados
