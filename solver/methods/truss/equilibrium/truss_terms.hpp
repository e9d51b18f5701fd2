#pragma once

#include "solver/derivation/derivation.hpp"
#include "solver/methods/truss/equilibrium/truss_plans.hpp"
#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/model/truss/truss.hpp"

#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

/// Writes the terms of the equations of a truss, and draws their free bodies. Moments are
/// counterclockwise.
class TrussTerms {
public:
  explicit TrussTerms(const Truss& truss) : truss_(&truss) {}

  /// What multiplies a member that acts at this joint. `user` comes to rely on the bar's slope.
  Formula factorOf(Member member, JointIndex joint, const TrussEquation& equation,
                   const OpenStep& user);
  /// The terms of the loads on the body. Many are summed in a table on `step`.
  [[nodiscard]] Formula sumOf(const std::vector<JointLoad>& loads, const TrussEquation& equation,
                              const OpenStep& step) const;
  /// The parts of the force in the pin that joins two halves.
  [[nodiscard]] std::pair<Name, Name> forcesInPin(JointIndex pin) const;
  [[nodiscard]] Balance balanceOf(const TrussEquation& equation) const;

  /// The body under its loads. `labelOf` gives nothing for a member that is not to be drawn.
  [[nodiscard]] FreeBodyFigure
  figureOf(const TrussBody& body, const std::vector<JointLoad>& loads,
           const std::function<std::optional<Name>(Member)>& labelOf) const;

private:
  /// The acute angle between a sloping bar and the horizontal. Bars of one slope share it.
  Quantity slopeOf(Member bar, const OpenStep& user);
  [[nodiscard]] std::optional<Value> gradientOf(Member bar) const;
  [[nodiscard]] Formula termOf(const Formula& right, const Formula& up, JointIndex joint,
                               const TrussEquation& equation) const;

  const Truss* truss_;
  Lazy<OpenStep> slopesStep_;
  /// For each bar, once the first slope is needed.
  std::vector<std::optional<Value>> gradients_;
  std::vector<std::pair<Value, Quantity>> slopes_;
};

} // namespace intrados
