#pragma once

#include "solver/methods/elastic/linear_system.hpp"
#include "solver/methods/elastic/redundants.hpp"

namespace intrados {

/// EI times a movement along a redundant, by the strain that causes it. Each is a leaf or nothing.
struct StrainTerms {
  Formula bending;
  Formula shortening;
  /// Of springs and the tie.
  Formula yield;
  Formula temperature;
  Formula settlement;
  /// Their sum, by its own name once it has one.
  Formula total;

  [[nodiscard]] Formula ofForces() const { return bending + shortening + yield; }
  [[nodiscard]] Formula unbent() const { return shortening + yield + temperature + settlement; }
  [[nodiscard]] Formula unshortened() const { return bending + yield + temperature + settlement; }
};

/// The gap at each redundant.
using Gaps = std::vector<StrainTerms>;
/// What a unit of each redundant closes of each gap. It is symmetric.
using Flexibilities = std::vector<Gaps>;

/// The equations that close the gaps of a released structure.
struct Compatibility {
  using Part = std::function<Formula(const StrainTerms&)>;

  const std::vector<Redundant>* redundants = nullptr;
  const Flexibilities* flexibilities = nullptr;
  Gaps gaps;
  /// Under the loads alone.
  Reactions released;

  /// The equations with only these parts of each flexibility and of each gap.
  [[nodiscard]] LinearSystem system(const Part& ofFlexibility, const Part& ofGap) const;
};

Flexibilities findFlexibilities(const VirtualWork& work, const Redundants& redundants,
                                const OpenStep& parent);

/// The gaps that the loads open, where `released` holds their forces.
Gaps findLoadGaps(const VirtualWork& work, const Redundants& redundants,
                  const InternalForces& released, const OpenStep& parent);

/// Adds those of temperature and settlement.
void addImposedGaps(Gaps& gaps, const VirtualWork& work, const Redundants& redundants,
                    const OpenStep& parent);

} // namespace intrados
