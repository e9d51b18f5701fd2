#pragma once

#include "solver/model/problem.hpp"

namespace intrados {

/// Refuses the loads that a funicular arch, a cable or its girder cannot take.
void requireFunicularLoads(const Problem& problem);

/// Whether a vertical load is placed by the crown.
bool usesCrown(const AppliedLoad& applied);

/// The problem, with its loads placed where the hinge is to be in place of "at the hinge".
Problem withHingePlaced(Problem problem);

bool hasOnlyPointLoads(const Problem& problem);

} // namespace intrados
