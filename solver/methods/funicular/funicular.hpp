#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// A geometry, with what was found on the way if it had to be derived from the loads.
struct FoundShape {
  Geometry geometry;
  /// The reactions that leave the shape free of bending.
  std::optional<Reactions> reactions;
  /// The resultants of the loads, as found on the attached beam.
  std::optional<Resultants> onBeam;

  using Method = std::function<Reactions(const Structure&, const Loading&, const Page& parent)>;
  /// A shorter way to the reactions to these loads than statics in general.
  Method shortcut;
  /// The way to the reactions to any loads, where an assumption stands in for compatibility.
  Method theory;
  /// Whether the working is to find the reactions first, and the shape from them.
  bool followsReactions = false;
  /// The whole load, where it depends on the shape.
  LoadPtr load;
  /// A length that is zero if the shape under that load is right.
  std::optional<Formula> miss;
};

/// Derives the arch that the loads leave free of bending.
FoundShape deriveShape(const Problem& problem, Worksheet& sheet);

/// The general route, by way of the attached beam, for vertical loads. Its steps go in `group`.
FoundShape shapeFromBeam(const Problem& problem, const Page& group);

/// Describes a shape by the rise of its crown at x from A, and from B if that is given apart.
void describeByRises(Geometry& geometry, const Length& x, const Quantity& fromA,
                     const std::optional<Quantity>& fromB);

/// The sentence for a shape whose thrust is given in place of its depth.
void describeByThrust(Geometry& geometry, const Shape& shape);

} // namespace intrados
