#pragma once

#include "solver/methods/elastic/rib.hpp"

namespace intrados {

/// How a change of temperature moves the hinge of a three-hinged arch: right, and up.
struct MovedHinge {
  Quantity right;
  Quantity up;
  /// Of a symmetric arch: its new rise by Pythagoras, less the old.
  std::optional<Formula> exactRise;
};

/// Whether the hinge lies just where the two chords AC and BC meet, with both supports held.
bool isFixedByChords(const Structure& structure);

/// From the changed lengths of those chords. The results are named for `cause`.
MovedHinge moveHinge(const Structure& structure, const Rib& rib, Case cause, const OpenStep& step);

} // namespace intrados
