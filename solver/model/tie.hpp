#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

struct TieLine {
  Station left;
  Station right;
  Quantity height;
  std::optional<Quantity> stiffness;
  /// The step that finds where the tie meets the rib.
  Page working;
};

/// Finds where a level tie meets the rib.
TieLine placeTie(const Tie& tie, const Geometry& geometry);

} // namespace intrados
