#pragma once

#include "solver/model/supports/restraint.hpp"

namespace intrados {

/// One equation of equilibrium.
struct Condition {
  enum class Kind : std::uint8_t { Horizontal, Vertical, AboutSupport, AboutHinge };
  Kind kind = Kind::Horizontal;
  /// Of moments, and the side of it on which the free body lies. About a support, that is the whole
  /// structure.
  const Station* centre = nullptr;
  Side body = Side::Right;
};

/// The order in which equilibrium gives the reactions of a determinate structure.
struct EquilibriumPlan {
  /// One equation with its one new unknown, or two with two.
  struct Stage {
    std::vector<Condition> conditions;
    std::vector<const Restraint*> unknowns;
  };

  std::vector<Stage> stages;
  /// The support that moments are taken about, and the part that is taken at a hinge. The other
  /// support and the other part are left for a check.
  Support centre = Support::A;
  Side part = Side::Left;
};

/// Whether the restraints can balance any load: whether their equations are independent.
bool canStand(const Axis& axis, const Restraints& restraints, std::span<const Station> hinges);

/// Plans as a teacher would: an equation with one unknown wherever there is one, and otherwise two
/// together. Of equally good plans it takes the one with `part`, and then the one with `centre`.
/// The restraints must be determinate, and the plan points into the arguments.
EquilibriumPlan planEquilibrium(const Axis& axis, const Restraints& restraints,
                                std::span<const Station> hinges, Support centre, Side part);

inline Side opposite(Side side) { return side == Side::Left ? Side::Right : Side::Left; }
inline Support opposite(Support end) { return end == Support::A ? Support::B : Support::A; }

/// Moments on the whole structure.
Condition momentsAbout(const Axis& axis, Support centre);

} // namespace intrados
