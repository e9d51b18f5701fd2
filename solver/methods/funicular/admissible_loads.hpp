#pragma once

#include "solver/model/problem.hpp"

namespace intrados {

/// Refuses the loads that a funicular arch, a cable or its girder cannot take.
void requireFunicularLoads(const Problem& problem);

/// Whether a vertical load is placed by the crown.
bool usesCrown(const AppliedLoad& applied);

} // namespace intrados
