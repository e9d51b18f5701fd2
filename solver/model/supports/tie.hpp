#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

struct TieLine {
  Station left;
  Station right;
  /// Of its left end.
  Quantity height;
  std::optional<Quantity> stiffness;
  /// The step that finds where the tie meets the rib.
  OpenStep working;
  /// Of its slope; a level tie has no sine.
  Formula sine = 0;
  Formula cosine = 1;
  /// Of a sloping tie.
  std::optional<Quantity> length;

  [[nodiscard]] bool isLevel() const { return sine.isNothing(); }
};

/// Finds where the tie meets the rib.
TieLine placeTie(const Tie& tie, const Geometry& geometry);

} // namespace intrados
