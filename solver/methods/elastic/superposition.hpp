#pragma once

#include "solver/methods/elastic/linear_system.hpp"
#include "solver/methods/elastic/redundants.hpp"

namespace intrados {

/// The reactions of the released structure, plus each redundant times those of its unit system.
Reactions superpose(const Structure& structure, const Reactions& released,
                    const std::vector<Redundant>& redundants, const std::vector<Quantity>& values,
                    const Page& page);

/// M = M₀ + H·m₁ + …
Remark finalMoment(const std::vector<Redundant>& redundants, const std::vector<Quantity>& values,
                   bool loaded);

/// The compatibility equations, taken apart by cause.
struct EquationsByCause {
  LinearSystem whole;
  /// The gaps that each cause opens; the loads come first.
  std::vector<std::pair<Phrase, std::vector<Formula>>> causes;
  /// The equations of a rib with no axial strain, if this one has it.
  std::optional<LinearSystem> unshortened;
};

/// Shows how much of the thrust each cause makes, if there is more than one; and what it would be
/// if the rib did not shorten.
void showShares(const EquationsByCause& equations, const std::vector<Redundant>& redundants,
                const Reactions& released, const Page& page);

} // namespace intrados
