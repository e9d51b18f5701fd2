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
  OfCable, ///< found and checked by the methods of a cable
};

ScalarKind kindOf(Scalar scalar);

/// M₀ or Q₀.
inline bool isOfBeam(Scalar scalar) {
  return scalar == Scalar::BeamMoment || scalar == Scalar::BeamShear;
}

inline bool isHingeForce(Scalar scalar) {
  return scalar == Scalar::HingeHorizontal || scalar == Scalar::HingeVertical ||
         scalar == Scalar::HingeResultant;
}

inline bool isOfHangers(Scalar scalar) {
  return scalar == Scalar::HangerForce || scalar == Scalar::HangerLoad;
}

/// A force on a tower or in its back-stay.
inline bool isOfTower(Scalar scalar) {
  return scalar == Scalar::BackstayTension || scalar == Scalar::TowerVertical ||
         scalar == Scalar::TowerHorizontal || scalar == Scalar::TowerMoment;
}

inline bool isStress(Scalar scalar) {
  return scalar == Scalar::IntradosStress || scalar == Scalar::ExtradosStress ||
         scalar == Scalar::Stress;
}

/// Whether it has extremes and an envelope along the axis.
inline bool runsAlongAxis(Scalar scalar) {
  return kindOf(scalar) == ScalarKind::SectionForce && !isOfBeam(scalar) && !isHingeForce(scalar);
}

} // namespace intrados
