#pragma once

#include "solver/derivation/derivation.hpp"
#include "solver/model/truss/truss.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

// The order in which a teacher would take the joints and the cuts of a truss. Nothing is worked
// here.

namespace intrados {

/// One equation of equilibrium of some joints.
struct TrussEquation {
  TrussBody body;
  Balance::Kind kind = Balance::Kind::Vertical;
  /// Of moments.
  JointIndex centre = 0;
};

/// What the working has found of a member so far.
enum class Progress : std::uint8_t {
  Unknown,
  Known,
  Absent, ///< it is released, or idle
};

/// The members that act on a body from outside it: cut bars, and then reactions. Each has its joint
/// in the body.
std::vector<std::pair<Member, JointIndex>> actingOn(const Truss& truss, const TrussBody& body);

/// Whether a member that acts at this joint has a term in the equation.
bool enters(const Truss& truss, Member member, JointIndex joint, const TrussEquation& equation);

TrussBody onlyJoint(const Truss& truss, JointIndex joint);

/// A bar that carries nothing, since all else at one of its joints lies in a line.
struct IdleBar {
  Member bar = 0;
  JointIndex at = 0;
};

/// In the order in which they are seen. `loads` has the sum on each joint.
std::vector<IdleBar> idleBars(const Truss& truss, std::vector<Progress> state,
                              const std::vector<Truss::Sketched>& loads);

/// The joints to take in turn, each with two unknown bars at most, to come to this bar; none if
/// they do not lead to it.
std::vector<JointIndex> jointsLeadingTo(const Truss& truss, std::vector<Progress> state,
                                        Member bar);

/// A cut, with the equations that give one bar each. The last is the one that is wanted.
struct TrussCut {
  TrussBody body;
  std::vector<std::pair<Member, TrussEquation>> equations;
};

/// The cut through four bars at most that gives this one soonest. `weight` says how much work a
/// body is.
std::optional<TrussCut> cutThrough(const Truss& truss, const std::vector<Progress>& state,
                                   Member bar,
                                   const std::function<std::size_t(const TrussBody&)>& weight);

} // namespace intrados
