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
  [[nodiscard]] bool assumesTautness() const override { return assumesTautness_; }

  /// The hangers' load, and what that leaves for the girder's own bearings.
  std::vector<Remark> besideReactions(const OpenStep& user) override;

private:
  struct Hangers {
    Quantity load;
    /// The force in one hanger, where they are counted.
    std::optional<Quantity> force;
    Quantity towerA;
    Quantity towerB;
    Quantity bearingA;
    Quantity bearingB;
  };

  bool sagsSteadily(const OpenStep& user) override;
  Formula pullOnTower(Support end, const OpenStep& user) override;
  /// With no hinge, the hangers have been worked on the way to H, and are not shown again.
  [[nodiscard]] OpenStep unlessWorked(const OpenStep& step) const {
    return loaded_->structure.isHinged() ? step : loaded_->sheet.scratch();
  }
  const Hangers& hangers(const OpenStep& user);

  WorstCases* worstCases_;
  TowerCases towerCases_;
  Lazy<Hangers> hangers_;
  bool assumesTautness_ = false;
};

} // namespace intrados
