#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// How a structure is made determinate. Fixed ends are pinned in both.
enum class Release : std::uint8_t {
  /// Keeps the hinge, with the thrust or the tie that it needs; a beam if there is no hinge.
  ThreeHinged,
  /// B slides, the tie is cut and any hinge is locked.
  Beam,
};

struct StaticsOptions {
  Release release = Release::ThreeHinged;
  /// Added to the subscripts: V_A0.
  std::string suffix;
  /// The side of the hinge that a couple there acts on.
  Side coupleSide = Side::Left;
};

/// Finds the reactions by equilibrium, in steps opened from `parent`.
Reactions solveStatics(const Structure& structure, const Loading& loading,
                       const StaticsOptions& options, const Page& parent);

/// The part whose moments about the hinge give the thrust.
Side hingePart(const Structure& structure, const Loading& loading);

/// "AC" or "CB".
Detail partName(Side part);

} // namespace intrados
