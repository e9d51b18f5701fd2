#pragma once

#include "solver/model/query.hpp"

#include <span>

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
  OfCable, ///< found and checked by the methods of a cable
  OfBar,
};

/// The part of the structure that a result belongs to.
enum class ScalarPart : std::uint8_t {
  Whole,
  Outline, ///< a dimension that is known before anything is solved
  Beam,    ///< the attached beam
  Hinge,
  Face, ///< the intrados or the extrados
  Hangers,
  Tower, ///< the tower at A or at B, with its back-stay
};

/// What the solver and the report read of a row of results.def.
struct ScalarEntry {
  Scalar scalar;
  ScalarKind kind;
  ScalarPart part;
  Dimension dimension;
  Sense sense;
  Name name;
  /// "the bending moment M".
  Phrase asked;
  /// "bending moment". It is worded only where isForce() holds.
  Phrase force;
};

std::span<const ScalarEntry> scalarTable();

/// How a question asks for a row of requests.def.
Phrase phraseOf(Request::Kind kind);

inline const ScalarEntry& entryOf(Scalar scalar) {
  return scalarTable()[static_cast<std::size_t>(scalar)];
}

inline ScalarKind kindOf(Scalar scalar) { return entryOf(scalar).kind; }
inline bool isOfBeam(Scalar scalar) { return entryOf(scalar).part == ScalarPart::Beam; }
inline bool isHingeForce(Scalar scalar) { return entryOf(scalar).part == ScalarPart::Hinge; }
inline bool isOfHangers(Scalar scalar) { return entryOf(scalar).part == ScalarPart::Hangers; }
inline bool isOfTower(Scalar scalar) { return entryOf(scalar).part == ScalarPart::Tower; }
inline bool isStress(Scalar scalar) { return entryOf(scalar).part == ScalarPart::Face; }

/// Whether it has an influence line and a worst case. Moments and stresses count as forces.
inline bool isForce(Scalar scalar) {
  const ScalarKind kind = kindOf(scalar);
  return kind == ScalarKind::Reaction || kind == ScalarKind::SectionForce ||
         kind == ScalarKind::OfBar || isOfTower(scalar) ||
         (kind == ScalarKind::Resultant && entryOf(scalar).dimension == dim::force);
}

/// Whether it is asked for at a position.
inline bool takesPosition(Scalar scalar) {
  const ScalarKind kind = kindOf(scalar);
  return kind == ScalarKind::Ordinate || kind == ScalarKind::Displacement || isOfTower(scalar) ||
         (kind == ScalarKind::SectionForce && !isHingeForce(scalar));
}

/// Whether it has extremes and an envelope along the axis.
inline bool runsAlongAxis(Scalar scalar) {
  return kindOf(scalar) == ScalarKind::SectionForce && !isOfBeam(scalar) && !isHingeForce(scalar);
}

} // namespace intrados
