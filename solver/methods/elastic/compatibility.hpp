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
};

/// The gap at each redundant.
using Gaps = std::vector<StrainTerms>;
/// What a unit of each redundant closes of each gap. It is symmetric.
using Flexibilities = std::vector<Gaps>;

/// The equations that close the gaps of a released structure.
struct Compatibility {
  const Redundants* redundants = nullptr;
  /// Empty until they are worked out.
  Flexibilities flexibilities;
  Gaps gaps;
  /// Under the loads alone.
  Reactions released;

  /// Works out the gaps, and the flexibilities if they are not known. `loaded` holds the forces of
  /// any loads, and `imposed` brings in temperature and settlement.
  void form(const VirtualWork& work, const std::optional<InternalForces>& loaded, bool imposed,
            const OpenStep& step);
  /// The redundants.
  std::vector<Quantity> solve(const OpenStep& step);
};

/// The thrust is that at B, where the released structure has one of its own at A.
Name nameBeside(const Name& redundant, const Reactions* released);

} // namespace intrados
