#pragma once

#include "solver/methods/cables/cable_methods.hpp"
#include "solver/methods/cables/tower_cases.hpp"

namespace intrados {

/// A cable with a stiffening girder, which spreads any load evenly over the hangers.
class StiffenedCable final : public CableMethods {
public:
  /// `worstCases` is null with no moving load. Refuses loads that would slacken the cable.
  StiffenedCable(LoadedStructure& loaded, InfluenceLines& lines, WorstCases* worstCases);

  std::optional<Answer> find(const Effect& effect, const OpenStep& user) override;
  std::optional<Answer> extreme(const Effect& effect, Extremity which,
                                const OpenStep& user) override;
  std::optional<Answer> influenceOrdinate(const Query& query, const OpenStep& user) override;
  const InfluenceLine* influenceLine(const Effect& effect, const OpenStep& user) override;
  bool showOrdinates(Scalar force, const OpenStep& user) override;
  void offerChecks(std::span<const Answer> answers, const OpenStep& step) override;
  [[nodiscard]] bool assumesTautness() const override { return assumesTautness_; }

  /// The hangers' load, and what that leaves for the girder's own bearings.
  std::vector<Remark> besideReactions(const OpenStep& user) override;

private:
  struct Hangers {
    Quantity load;
    /// The force in one hanger, where they are counted.
    std::optional<Quantity> force;
    /// The shares of the reactions, by support and by what takes them.
    std::map<std::pair<Support, Case>, Quantity> shares;
  };

  bool sagsSteadily(const OpenStep& user) override;
  Formula pullOnTower(Support end, const OpenStep& user) override;
  /// With no hinge, the hangers have been worked on the way to H, and are not shown again.
  [[nodiscard]] OpenStep unlessWorked(const OpenStep& step) const {
    return loaded_->structure.isHinged() ? step : loaded_->sheet.scratch();
  }
  Hangers& hangers(const OpenStep& user);
  /// What the tower or the girder's bearing takes.
  const Quantity& share(Support end, Case taker, const OpenStep& user);
  /// The extreme moment in a girder on separate hangers, which is worked as a beam.
  std::optional<Answer> peakOfGirder(Extremity which, const OpenStep& parent);
  void tabulateGirder(const AxisFunction& moment, const OpenStep& parent);
  void showTable(const OpenStep& user);
  [[nodiscard]] bool isWorkedAsBeam() const;

  WorstCases* worstCases_;
  TowerCases towerCases_;
  Lazy<Hangers> hangers_;
  Lazy<bool> girderTable_;
  std::map<Extremity, Lazy<std::optional<Answer>>> peaks_;
  bool assumesTautness_ = false;
};

} // namespace intrados
