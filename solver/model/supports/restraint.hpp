#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/model/supports/reactions.hpp"

namespace intrados {

/// A reaction that the structure really has, and so one unknown.
struct Restraint : Reaction {
  /// Of a spring; with none it is rigid.
  std::optional<Quantity> stiffness;
  /// Of an inclined roller, whose reaction leans inward by this angle. Its unknown is the vertical
  /// part.
  std::optional<Quantity> lean;

  [[nodiscard]] bool is(Kind wanted, Support at) const { return kind == wanted && end == at; }
};

using Restraints = std::vector<Restraint>;

/// Null if there is none such. The tie counts as being at B.
const Restraint* restraintAt(const Restraints& restraints, Support end, Restraint::Kind kind);

/// How many hold that end itself, which the tie does not.
std::int64_t countAt(const Restraints& restraints, Support end);

std::pair<SupportKind, SupportDetail> pictureOfEnd(const Restraints& restraints, Support end);

/// What holds the two ends: the preset of the kind of arch, with the changes that are stated.
Restraints restraintsOfEnds(const Problem& problem, const Worksheet& sheet);

} // namespace intrados
