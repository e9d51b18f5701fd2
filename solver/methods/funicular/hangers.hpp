#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// The polygon that this many evenly spaced hangers make of a parabolic cable. `hingeMoved` says
/// that the girder's hinge has a place of its own.
Geometry onHangers(Geometry parabola, std::size_t count, bool hingeMoved);

/// How far the cable's parabola is below the chord AB at midspan; `step` shows it, if that takes a
/// line.
Formula sagBelowChord(const Structure& structure, const OpenStep& step);

/// The hangers' load per horizontal length, or the force in each, for this pull in the cable.
Formula inHangers(const Structure& structure, Scalar scalar, const Formula& pull,
                  const OpenStep& step);

/// The reactions of a two-hinged girder, by the classroom theory.
Reactions spreadOverHangers(const Structure& structure, const Loading& loading,
                            const OpenStep& parent);

} // namespace intrados
