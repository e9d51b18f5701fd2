#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// Counts unknowns and equations, and returns the degree of indeterminacy.
Quantity countRestraints(const Structure& structure, const OpenStep& parent);

/// Says how the structure is classed, given its degree of indeterminacy.
std::vector<Remark> classify(const Structure& structure, const Quantity& degree,
                             const OpenStep& parent);

} // namespace intrados
