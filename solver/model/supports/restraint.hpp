#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/model/axis/axis.hpp"
#include "solver/model/supports/layout.hpp"
#include "solver/model/supports/reactions.hpp"

namespace intrados {

/// A force and a counterclockwise couple at a point of the rib.
struct Action {
  Station at;
  Point force;
  Value couple;
};

/// A reaction that a structure really has, and so one unknown.
struct Restraint : Reaction {
  /// What a unit of it puts on the rib: a support acts at one point, and a tie at two.
  std::vector<Action> actions;
  /// Of a spring; with none it is rigid.
  std::optional<Quantity> stiffness;
  /// Of an inclined roller, whose reaction leans inward by this angle. Its unknown is the vertical
  /// part.
  std::optional<Quantity> lean;
};

using Restraints = std::vector<Restraint>;

inline constexpr std::array pinAndRoller{verticalA, inwardA, verticalB};
inline constexpr std::array twoPins{verticalA, inwardA, verticalB, inwardB};

/// What a unit of a reaction at a support puts on the rib.
Action actionOf(const Axis& axis, Reaction which);

/// Null if there is none such.
const Restraint* restraintOf(const Restraints& restraints, Reaction which);
/// Whether each of `wanted` is among them, as a spring or rigid, and does not lean.
bool includes(const Restraints& restraints, std::span<const Reaction> wanted);
/// How many hold that end itself, which the tie does not.
std::int64_t countAt(const Restraints& restraints, Support end);
/// If they are a simply supported beam's and one level force more, that force: H_B or the tie's.
/// The moment is then the beam's, less the thrust times a height. Otherwise null.
const Restraint* thrustOnBeam(const Restraints& restraints);

std::pair<SupportKind, SupportDetail> pictureOfEnd(const Restraints& restraints, Support end);

/// Adds the sentences that say how an end is held.
void stateEnd(const Restraints& restraints, Support end, std::vector<Remark>& sentences);

/// What holds the two ends: those of the named kind, with the changes that are stated.
Restraints restraintsOfEnds(const Layout& layout, const Axis& axis, const Worksheet& sheet);
/// A pin at A and a roller at B.
Restraints restraintsOfBeam(const Axis& axis);

} // namespace intrados
