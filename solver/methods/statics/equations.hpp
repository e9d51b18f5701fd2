#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

// Equilibrium of any determinate set of restraints: the two sums of forces, moments about A, and
// moments about the hinge. They are taken in the order that leaves the fewest unknowns in each.

/// The forces in the structure's primary restraints. `suffix` is added to their subscripts.
Reactions solveByEquations(const Structure& structure, const Loading& loading,
                           const std::string& suffix, const Page& parent);

/// A unit force in a redundant, with the reactions that hold it, each as a plain value.
Reactions reactionsToUnit(const Structure& structure, const Restraint& redundant);

} // namespace intrados
