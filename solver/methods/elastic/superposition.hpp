#pragma once

#include "solver/methods/elastic/compatibility.hpp"

namespace intrados {

/// The reactions of the released structure, plus each redundant times those of its unit system.
Reactions superpose(const Structure& structure, const Compatibility& equations,
                    const std::vector<Quantity>& values, const OpenStep& step);

/// M = M₀ + H·m₁ + …
Remark finalMoment(const std::vector<Redundant>& redundants, const std::vector<Quantity>& values,
                   bool loaded);

/// Shows how much of the thrust each cause makes, if there is more than one; and what it would be
/// if the rib did not shorten, or the tie did not stretch.
void showShares(const VirtualWork& work, const Compatibility& equations, const OpenStep& step);

} // namespace intrados
