#pragma once

#include "solver/methods/cables/cable_methods.hpp"

namespace intrados {

/// A cable with a stiffening girder, which spreads any load evenly over the hangers.
class StiffenedCable final : public CableMethods {
public:
  using CableMethods::CableMethods;

  /// The hangers' load, and what that leaves for the girder's own bearings.
  std::vector<Remark> besideReactions(const Page& user) override;

private:
  struct Hangers {
    Quantity load;
    /// In each, where they are separate.
    std::optional<Quantity> force;
    Quantity towerA;
    Quantity towerB;
    Quantity bearingA;
    Quantity bearingB;
  };

  std::optional<std::pair<Formula, Formula>> liftAtTowers(const Page& user) override;
  Formula pullOnTower(Support end, const Page& user) override;
  Quantity inHanger(Scalar scalar, const Page& user) override;
  const Hangers& hangers(const Page& user);

  Lazy<Hangers> hangers_;
};

} // namespace intrados
