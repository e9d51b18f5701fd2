#pragma once

#include "solver/methods/elastic/compatibility.hpp"

namespace intrados {

/// A lone redundant as one quotient. `released` holds any loads; `imposed` brings in temperature
/// and settlement.
void stateFormula(const VirtualWork& work, const Redundant& redundant, const Reactions* released,
                  bool imposed, const OpenStep& step);

/// Says what a lone redundant owes to each cause; and what it would be if the rib did not shorten,
/// or the tie did not stretch. Returns ForceSystem::lostThrust.
std::optional<Formula> discuss(const VirtualWork& work, const Compatibility& equations,
                               const Quantity& redundant, bool loadsFollowAxis,
                               const OpenStep& step);

} // namespace intrados
