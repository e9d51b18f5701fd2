#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// Those of N, Q, M and tension that the structure has.
std::vector<Scalar> forcesOf(const Structure& structure);

/// The diagrams of M, N and Q, or of those that the structure has.
void drawDiagrams(Arch& arch, const Page& parent);

} // namespace intrados
