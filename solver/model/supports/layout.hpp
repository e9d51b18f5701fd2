#pragma once

#include "solver/model/problem.hpp"

namespace intrados {

/// A kind of arch that has a name: how its ends are held, and how many inner hinges it has.
struct NamedKind {
  ArchKind kind;
  Phrase name;
  EndKind a;
  EndKind b;
  std::size_t hinges;

  [[nodiscard]] EndKind at(Support end) const { return end == Support::A ? a : b; }
};

/// The supports and releases that a problem states, before they are placed on an axis.
struct Layout {
  struct Hinge {
    /// With none, it is at the crown.
    std::optional<Position> at;
    Origin origin = Origin::Unknown;
  };

  const NamedKind* named = nullptr;
  /// Changes to the ends of the named kind, in the order that they were stated.
  std::vector<EndChange> ends;
  std::vector<Hinge> hinges;
  std::optional<Tie> tie;
  /// The last statement about the ends.
  Origin origin = Origin::Unknown;
};

/// The one reader of a problem's kind, hinge, ends, sliding support and tie.
Layout layoutOf(const Problem& problem);

} // namespace intrados
