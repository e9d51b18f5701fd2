#pragma once

#include "solver/methods/statics/free_body.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {

/// A geometry, with what was found on the way if it had to be derived from the loads.
struct FoundShape {
  Geometry geometry;
  /// The reactions that leave the shape free of bending.
  std::optional<Reactions> reactions;
  /// The resultants of the loads, as found on the attached beam.
  std::optional<Resultants> onBeam;

  using Method = std::function<Reactions(const Structure&, const Loading&, const OpenStep& parent)>;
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
FoundShape shapeFromBeam(const Problem& problem, const OpenStep& group);

/// States a shape that was found from its loads. A rise, if one is stated, is at `x`.
void stateFoundShape(Geometry& geometry, const StatedDimensions& stated, const Length& x = {});

/// The vertical reactions of a simple beam. Between level supports they are the cable's own, and
/// have those names.
Reactions beamReactions(const Structure& cable, const Loading& loading, const OpenStep& step);
/// The reactions of pins that `inward` pushes on, from those of the attached beam.
Reactions fromBeam(const Reactions& beam, const Formula& inward, const Formula& heightOfB,
                   const Formula& span, const OpenStep& step);
/// The cable's reactions, from those and its pull.
Reactions underPull(const Reactions& beam, const Quantity& pull, const Structure& cable,
                    const OpenStep& step);

} // namespace intrados
