#pragma once

#include "solver/methods/cables/towers.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/kinds/own_methods.hpp"

namespace intrados {

/// The routes that a free cable and a stiffened one have in common.
class CableMethods : public OwnMethods {
public:
  explicit CableMethods(LoadedStructure& cable) : loaded_(&cable), towers_(cable) {}

  std::optional<Answer> find(const Effect& effect, const OpenStep& user) override;
  std::optional<Answer> extreme(const Effect& effect, Extremity which,
                                const OpenStep& user) override;

  [[nodiscard]] bool usesTowers() const override { return towers_.isUsed(); }

protected:
  /// Whether the tension is known to fall steadily from each tower to the lowest point.
  virtual bool sagsSteadily(const OpenStep& user) = 0;
  /// The downward pull of the cable itself on a tower.
  virtual Formula pullOnTower(Support end, const OpenStep& user) = 0;
  /// The tension at an end, if the working has it already.
  [[nodiscard]] virtual std::optional<Quantity> knownTension(Support /*end*/) const { return {}; }
  /// H, positive in tension.
  [[nodiscard]] Formula pull(const OpenStep& user) const {
    return -loaded_->system(user).reactions[inwardA];
  }

  LoadedStructure* loaded_;
  Towers towers_;

private:
  /// The length of a parabola whose lowest point is known, with the usual approximation.
  [[nodiscard]] std::optional<Quantity> length(const OpenStep& parent) const;
  /// A sag that is a dimension of the shape needs no working of its own.
  [[nodiscard]] std::optional<Answer> sagOfLowestPoint(const Effect& effect,
                                                       const OpenStep& user) const;
  Quantity stretch(const OpenStep& parent);
  std::optional<Answer> greatestTension(const OpenStep& parent);
  std::optional<Answer> leastTension(const OpenStep& parent);

  Lazy<std::optional<Quantity>> length_;
  Lazy<Quantity> stretch_;
  std::map<Extremity, Lazy<std::optional<Answer>>> extremes_;
};

} // namespace intrados
