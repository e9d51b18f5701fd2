#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/refusal.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/sections/section.hpp"
#include "solver/model/placement.hpp"

namespace intrados {

const Quantity& Section::eccentricity(const ForceSystem& system, Side side) {
  side = sideWithin(side);
  const bool twoSided = jumps(Scalar::Eccentricity, system);
  const Quantity moment = force(Scalar::Moment, system, side);
  const Quantity normal = force(Scalar::Normal, system, side);
  auto& known = face(side, twoSided).forces;
  if (!known.contains(Scalar::Eccentricity)) {
    if (normal.value.isZero()) {
      throw Refused("stress.no_thrust"_phrase);
    }
    step_.say("stress.eccentricity"_phrase);
    known[Scalar::Eccentricity] = step_.define(
        named("eccentricity"_role, twoSided ? std::optional(side) : std::nullopt), dim::length,
        structure_->tensionPositive ? -(moment / normal) : moment / normal);
  }
  return known[Scalar::Eccentricity];
}

Formula Section::stressOn(Scalar face, const ForceSystem& system, Side side) {
  const CrossSection& section = structure_->section.value();
  step_.needs(section.working);
  const Quantity moment = force(Scalar::Moment, system, side);
  const Quantity normal = force(Scalar::Normal, system, side);
  Formula elastic =
      elasticStress(*structure_, face, normal, moment, cut(side, false), tangent(side));
  const Phrase onFace =
      face == Scalar::ExtradosStress ? "stress.extrados"_phrase : "stress.intrados"_phrase;
  if (!section.noTension || (moment.value.isZero() && normal.value.isZero())) {
    step_.say(onFace);
    return elastic;
  }
  const Detail place = nested(describe(structure_->axis(), at_));
  if (sign(normal.value) != (structure_->tensionPositive ? -1 : 1)) {
    throw Refused({"stress.joint_pulled"_phrase, {place}});
  }
  const Quantity& offset = eccentricity(system, side);
  const int toward = sign(offset.value);
  const Formula reach = toward < 0 ? -offset : Formula(offset);
  const Quantity kern{{}, section.depth.value / 6, dim::length};
  if (compare(reach.evaluate(), kern.value) <= 0) {
    step_.say("stress.within_third"_phrase, {kern});
    step_.say(onFace);
    return elastic;
  }
  if (compare(reach.evaluate(), section.depth.value / 2) >= 0) {
    throw Refused({"stress.leaves_rib"_phrase, {place}});
  }
  if ((toward > 0) != (face == Scalar::ExtradosStress)) {
    step_.say("stress.joint_opens"_phrase, {kern});
    return 0;
  }
  step_.say("stress.triangle"_phrase, {kern});
  const Quantity bearing =
      step_.define("bearing_depth"_role, dim::length, 3 * (section.depth / 2 - reach));
  return 2 * normal / (section.breadth * bearing);
}

} // namespace intrados
