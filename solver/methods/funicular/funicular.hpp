#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// A geometry, with what was found on the way if it had to be derived from the loads.
struct Shaped {
  Geometry geometry;
  /// The reactions that leave the shape free of bending.
  std::optional<Reactions> reactions;
  /// The loads as they stood on the attached beam; only their resultants are still of use.
  std::optional<Loading> onBeam;
};

/// Whether the shape is that of a funicular arch, or of a cable with no girder.
bool followsFromLoads(const Problem& problem);

/// Derives the shape that the loads leave free of bending. A cable is that arch turned over.
Shaped deriveShape(const Problem& problem, Worksheet& sheet);

} // namespace intrados
