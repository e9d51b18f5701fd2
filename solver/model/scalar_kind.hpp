#pragma once

#include "solver/model/query.hpp"

namespace intrados {

/// What sort of result a Scalar is, which decides the method that answers it.
enum class ScalarKind : std::uint8_t {
  Reaction,  ///< a component at a support, or the force in the tie
  Resultant, ///< the size or the angle of a reaction
  SectionForce,
  Ordinate, ///< any other value at a section
  OfShape,
  Displacement,
  ThrustChange,
};

ScalarKind kindOf(Scalar scalar);

} // namespace intrados
