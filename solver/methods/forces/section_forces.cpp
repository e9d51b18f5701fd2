#include "solver/methods/forces/section_forces.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/route.hpp"
#include "solver/methods/loaded/coefficient.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"

namespace intrados {

Section* SectionForces::known(const Station& station) {
  for (auto [each, end] = sections_.equal_range(sampled(station.point.x, loaded_->sample));
       each != end; ++each) {
    if (each->second.station().point == station.point) {
      return &each->second;
    }
  }
  return nullptr;
}

Section& SectionForces::at(const Position& position, const OpenStep& user) {
  const Station station = loaded_->structure.placement().locate(position, user);
  const bool byAngle = position.kind == Position::Kind::Angle;
  return at(station, user,
            byAngle ? std::optional(placeNamed("phi"_role, position.value, dim::angle))
                    : std::nullopt);
}

Section& SectionForces::at(const Station& station, const OpenStep& user,
                           const std::optional<Quantity>& parameter) {
  if (Section* section = known(station)) {
    user.needs(section->step());
    return *section;
  }
  const double key = sampled(station.point.x, loaded_->sample);
  const Remark place = parameter ? Remark("item"_phrase, {*parameter})
                                 : describe(loaded_->structure.axis(), station);
  const Name letter = loaded_->structure.letterAt(station.point);
  const bool saysBoth =
      !letter.empty() && (parameter || !loaded_->structure.axis().letterAt(station.point));
  const OpenStep step = loaded_->sheet.group().open(
      saysBoth ? Remark("section.lettered_title"_phrase, {letter, nested(place)})
               : Remark("section.title"_phrase, {nested(place)}));
  user.needs(step);
  step.needs(loaded_->structure.dimensions);
  return sections_.emplace(key, Section(loaded_->structure, station, step, parameter))->second;
}

Quantity SectionForces::thrustLine(Section& section, Side side) {
  const ForceSystem& system = loaded_->system(section.step());
  const Quantity moment = section.force(Scalar::Moment, system, side);
  const Formula thrust = section.horizontalForce(system, side);
  if (thrust.evaluate().isZero()) {
    throw Refused("thrust_line.no_thrust"_phrase);
  }
  section.step().say("thrust_line.eddy"_phrase);
  return section.step().define(section.named("thrust_line"_role), dim::length,
                               section.y() + moment / thrust);
}

Quantity SectionForces::find(Scalar scalar, Section& section, Side side) {
  switch (scalar) {
  case Scalar::Height:
    return section.y();
  case Scalar::Sag:
    return section.sag();
  case Scalar::Slope:
    return section.slope(section.sideWithin(side));
  case Scalar::ThrustLine:
    return thrustLine(section, side);
  case Scalar::Eccentricity:
    return section.eccentricity(loaded_->system(section.step()), side);
  case Scalar::Stress:
    throw Refused("stress.needs_face"_phrase);
  default:
    break;
  }
  const OpenStep& step = section.step();
  const auto ofRing = [&] {
    const ForceLabel label = labelOf(loaded_->structure, scalar);
    const Formula force = loaded_->ring->force(scalar, step);
    return force.isNothing() ? Quantity{label.name, 0, label.dimension} : force.quantity();
  };
  const auto byFreeBody = [&] {
    Quantity force = section.force(scalar, loaded_->systemFor(scalar, step), side);
    if (scalar == Scalar::Moment && force.value.isZero()) {
      explainNoMoment(section);
    } else if (scalar == Scalar::Moment) {
      explainMoment(section, force);
    }
    return force;
  };
  return byFirstRoute<Quantity>(
      {{loaded_->ring && !isStress(scalar) && !isOfBeam(scalar), ofRing}, {always, byFreeBody}});
}

void SectionForces::explainNoMoment(const Section& section) {
  const OpenStep& step = section.step();
  const Structure& structure = loaded_->structure;
  if (explainedNoMoment_ || !structure.kind->carries(Scalar::Normal) ||
      loaded_->loading().size() == 0 || loaded_->loading().isMany()) {
    return;
  }
  ifWithinReach([&] {
    if (structure.isHinged() && structure.hinge().point == section.station().point) {
      step.say("section.at_hinge"_phrase);
      explainedNoMoment_ = true;
    } else if (loaded_->along(Scalar::Moment, loaded_->sheet.scratch()).isZero()) {
      step.say("section.unbent"_phrase);
      explainedNoMoment_ = true;
    }
  });
}

void SectionForces::explainMoment(const Section& section, const Quantity& moment) {
  const Structure& structure = loaded_->structure;
  const OpenStep& step = section.step();
  if (!step.draws() || loaded_->sheet.isSymbolic() || !explained_.insert(&section).second) {
    return;
  }
  if (structure.kind->carries(Scalar::Normal) &&
      (4 * section.station().point.x / structure.geometry.span.value).toInteger()) {
    giveCoefficient(*loaded_, moment, tabulatedLoad(*loaded_), step);
  }
}

std::vector<Answer> SectionForces::find(const Effect& effect, const OpenStep& user) {
  const Scalar scalar = effect.scalar;
  Section& section = at(effect.at.value(), user);
  const bool isForce = kindOf(scalar) == ScalarKind::SectionForce;
  const auto answer = [&](std::optional<Side> side) -> Answer {
    return {{{scalar, effect.at, side}},
            find(scalar, section, side.value_or(Side::Left)),
            isForce ? labelOf(loaded_->structure, scalar).sense : Sense::None};
  };
  const bool ofAxis = scalar == Scalar::Height || scalar == Scalar::Sag || scalar == Scalar::Slope;
  const ForceSystem loads =
      ofAxis ? ForceSystem()
      : isOfBeam(scalar)
          ? loaded_->beam(section.step())
          : loaded_->system(loaded_->ring ? loaded_->sheet.scratch() : section.step());
  const bool twoSided =
      scalar != Scalar::Height && scalar != Scalar::Sag && section.jumps(scalar, loads);
  if (effect.side || !twoSided) {
    return {answer(effect.side)};
  }
  std::vector<Answer> answers{answer(Side::Left), answer(Side::Right)};
  if (answers[0].quantity.value == answers[1].quantity.value) {
    answers.pop_back();
    answers[0].query.effect.side.reset();
  }
  return answers;
}

} // namespace intrados
