#pragma once

#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/methods/truss/truss_forces.hpp"
#include "solver/model/truss/truss.hpp"

namespace intrados {

/// Finds how far a joint moves to the right or upward, from a unit load and the table of bars.
/// `sense` is 1 if the unit load is to point that way, and −1 if against it.
Quantity displaceJoint(const LoadedTruss& loaded, TrussForces& forces, Scalar scalar,
                       JointIndex joint, int sense, const OpenStep& parent);

} // namespace intrados
