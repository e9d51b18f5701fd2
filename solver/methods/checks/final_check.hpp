#pragma once

#include "solver/methods/moving/influence.hpp"

namespace intrados {

// The last step of every solution. Each function throws CheckFailed rather than print a false line.

/// Equilibrium by equations that were not used in solving and by summing the loads numerically;
/// for a redundant arch, compatibility by adding up strains.
void checkSystem(LoadedStructure& loaded, const ForceSystem& system, const OpenStep& step);

/// The same for a unit load within each stretch of its travel.
void checkUnitLoad(LoadedStructure& loaded, const std::vector<UnitStretch>& stretches,
                   const OpenStep& step);

/// That the areas under an influence line cancel, where a uniform load has no such effect.
void checkAreas(const LoadedStructure& loaded, Scalar scalar, const InfluenceLine& line,
                const OpenStep& step);

/// That the axis reaches B, where that depends on what was worked out.
void checkAxis(const LoadedStructure& loaded, const OpenStep& step);

} // namespace intrados
