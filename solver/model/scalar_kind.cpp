#include "solver/model/scalar_kind.hpp"

namespace intrados {

ScalarKind kindOf(Scalar scalar) {
  using enum Scalar;
  switch (scalar) {
  case VerticalA:
  case VerticalB:
  case HorizontalA:
  case HorizontalB:
  case Thrust:
  case TieForce:
  case HangerForce:
  case HangerLoad:
  case MomentA:
  case MomentB:
    return ScalarKind::Reaction;
  case ResultantA:
  case ResultantB:
  case AngleA:
  case AngleB:
    return ScalarKind::Resultant;
  case Moment:
  case BeamMoment:
  case Normal:
  case Shear:
  case Tension:
  case BeamShear:
  case HingeHorizontal:
  case HingeVertical:
  case HingeResultant:
  case IntradosStress:
  case ExtradosStress:
  case Stress:
    return ScalarKind::SectionForce;
  case Height:
  case Slope:
  case Sag:
  case ThrustLine:
  case Eccentricity:
    return ScalarKind::Ordinate;
  case Span:
  case Rise:
  case Crown:
  case Radius:
  case ArcLength:
  case Indeterminacy:
    return ScalarKind::OfShape;
  case ShiftX:
  case ShiftY:
  case Rotation:
    return ScalarKind::Displacement;
  case SagChange:
  case Stretch:
  case BackstayTension:
  case TowerVertical:
  case TowerHorizontal:
  case TowerMoment:
    return ScalarKind::OfCable;
  case ThrustChange:
    break;
  }
  return ScalarKind::ThrustChange;
}

} // namespace intrados
