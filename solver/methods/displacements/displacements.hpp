#pragma once

#include "solver/methods/displacements/moved_hinge.hpp"
#include "solver/methods/loaded/lazy_by_key.hpp"
#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Displacements by the unit-load method, and what follows from them.
class Displacements {
public:
  explicit Displacements(LoadedStructure& loaded) : loaded_(&loaded) {}

  /// dx, dy or the rotation: two answers at the hinge, where the two parts turn differently.
  std::vector<Answer> find(const Effect& effect, const OpenStep& user);
  /// The first-order change in a three-hinged arch's thrust as temperature moves its hinge.
  Quantity thrustChange(const OpenStep& user);
  [[nodiscard]] bool isUsed() const { return isUsed_; }
  /// Whether any displacement that was asked for depends on how the rib bends.
  [[nodiscard]] bool needsStiffness() const { return isUsed() && !onlyHeatMoves(); }
  /// Offers checks of the moved hinge and the change of thrust.
  void check(const OpenStep& step);

private:
  struct Asked {
    Scalar scalar;
    Station at;
    Side side;
    /// Whether only the part that temperature causes is asked for.
    bool thermal = false;
  };

  const Quantity& displacement(const Asked& asked, const OpenStep& user);
  Quantity work(const Asked& asked, const OpenStep& parent);
  /// The movement of a support that holds the rib there, rigidly or by a spring or a tie.
  [[nodiscard]] std::optional<Formula> atSupport(const Asked& asked, const OpenStep& user) const;
  /// 1 if the place moves right, up or counterclockwise, and −1 if the other way.
  [[nodiscard]] int senseOf(const Asked& asked, const OpenStep& step);
  [[nodiscard]] std::optional<Formula> matchingLoad(const Asked& asked,
                                                    const InternalForces& unit) const;
  ForceSystem holdUnitLoad(const Loading& load, const OpenStep& step) const;
  [[nodiscard]] bool onlyHeatMoves() const;
  [[nodiscard]] bool isElastic(const Asked& asked) const {
    return !asked.thermal && loaded_->isStressed();
  }
  /// Whether the changed chords give what temperature adds to it.
  [[nodiscard]] bool followsChords(const Asked& asked) const;
  Quantity byChords(const Asked& asked, const OpenStep& user);
  Quantity byUnitLoad(const Asked& asked, const OpenStep& parent);
  [[nodiscard]] OpenStep openStep(const Asked& asked, const OpenStep& parent) const;
  Formula otherTerms(const Asked& asked, const InternalForces& unit, const OpenStep& step);
  Formula bendingTerms(const Asked& asked, const InternalForces& unit,
                       const std::optional<Formula>& load, const OpenStep& step);

  LoadedStructure* loaded_;
  LazyByKey<std::tuple<Scalar, Point, Side, bool>, Quantity> found_;
  Lazy<MovedHinge> movedHinge_;
  Lazy<Quantity> thrustChange_;
  bool isUsed_ = false;
  bool drawn_ = false;
  std::size_t unitLoads_ = 0;
  /// The change of thrust with no approximation, where the hinge only rises.
  std::optional<std::pair<Formula, Quantity>> exactChange_;
};

} // namespace intrados
