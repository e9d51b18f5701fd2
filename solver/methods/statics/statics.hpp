#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// How a structure is made determinate.
enum class Release : std::uint8_t {
  /// Its redundants are taken away.
  Primary,
  /// A is pinned, B slides, the tie is cut and any hinge is locked.
  Beam,
};

struct StaticsOptions {
  Release release = Release::Primary;
  /// Added to the subscripts: V_A0.
  std::string suffix;
};

/// Finds the reactions by equilibrium, in steps opened from `parent`.
Reactions solveStatics(const Structure& structure, const Loading& loading,
                       const StaticsOptions& options, const Page& parent);

/// The part whose moments about the hinge give the thrust.
Side hingePart(const Structure& structure, const Loading& loading);

/// "AC" or "CB".
Detail partName(Side part);

} // namespace intrados
