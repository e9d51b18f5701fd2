#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/model/truss/truss.hpp"
#include "solver/verify/stiffness.hpp"

#include <optional>
#include <vector>

namespace intrados {

/// Checks the results of a truss against the stiffness method, which shares no step with the
/// working. Every member that checks throws CheckFailed, and does nothing unless the worksheet
/// makes checks.
class TrussCheck {
public:
  explicit TrussCheck(const LoadedTruss& loaded) : loaded_(&loaded) {}

  void force(Member member, const Value& found);
  void shift(Scalar scalar, JointIndex joint, const Value& found);
  void line(Member member, const InfluenceLine& found);
  /// How far a joint moves at the sample, which also tells a unit load which way to point.
  double shiftOf(Scalar scalar, JointIndex joint);

private:
  [[nodiscard]] std::vector<TrussResponse> solve(const std::vector<TrussActions>& cases) const;
  const TrussResponse& response();

  const LoadedTruss* loaded_;
  std::optional<TrussResponse> response_;
  /// To a unit load on each joint of the deck.
  std::vector<TrussResponse> toUnitLoads_;
};

} // namespace intrados
