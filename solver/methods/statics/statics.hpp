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
  /// What the reactions are named for: V_A0 in the released case.
  Case loadCase = Case::Actual;
};

/// Finds the reactions by equilibrium, in steps opened from `parent`.
Reactions solveStatics(const Structure& structure, const Loading& loading,
                       const StaticsOptions& options, const OpenStep& parent);

/// A unit force in a redundant, with the reactions that hold it, each as a plain value.
Reactions reactionsToUnit(const Structure& structure, const Restraint& redundant);

/// The plan that solveStatics follows for the primary restraints.
EquilibriumPlan planOf(const Structure& structure, const Loading& loading);

/// The side of the equation that must vanish. `loads` are those on its free body.
Formula sumOf(const Structure& structure, const Condition& condition, Reactions reactions,
              const LoadOnPart& loads);

/// "AC" or "CB".
Detail partName(Side part);

} // namespace intrados
