#include "solver/methods/sections/section_forces.hpp"

#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"

namespace intrados {

void requireForceExists(const Structure& structure, Scalar scalar) {
  if ((scalar == Scalar::Tension || scalar == Scalar::Sag) && !structure.geometry.hangs) {
    throw Refused("ask.only_cable"_phrase);
  }
  if (scalar == Scalar::Normal && structure.girder) {
    throw Refused("ask.girder_normal"_phrase);
  }
}

Section& SectionForces::at(const Position& position, const Page& user) {
  const Station station = arch_->structure.placement().locate(position, user);
  const bool byAngle = position.kind == Position::Kind::Angle;
  return at(station, user,
            byAngle ? std::optional(arch_->sheet.given("phi", position.value, dim::angle))
                    : std::nullopt);
}

Section& SectionForces::at(const Station& station, const Page& user,
                           const std::optional<Quantity>& parameter) {
  const double key = sampled(station.point.x, arch_->sample);
  for (auto [known, end] = sections_.equal_range(key); known != end; ++known) {
    const Point& point = known->second.station().point;
    if (point == station.point) {
      user.needs(known->second.page());
      return known->second;
    }
  }
  const Remark place =
      parameter ? Remark("item"_phrase, {*parameter}) : describe(arch_->structure.axis(), station);
  const Page page = arch_->sheet.group().open({"section.title"_phrase, {nested(place)}});
  user.needs(page);
  page.needs(arch_->structure.dimensions);
  return sections_.emplace(key, Section(arch_->structure, station, page, parameter))->second;
}

Quantity SectionForces::thrustLine(Section& section, Side side) {
  const ForceSystem& system = arch_->system(section.page());
  const Quantity moment = section.force(Scalar::Moment, system, side);
  const Formula thrust = section.horizontalForce(system, side);
  if (thrust.evaluate().isZero()) {
    throw Refused("thrust_line.no_thrust"_phrase);
  }
  section.page().say("thrust_line.eddy"_phrase);
  return section.page().define("y_t", dim::length, section.y() + moment / thrust);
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
  case Scalar::BeamMoment:
    return section.force(scalar, arch_->beam(section.page()), side);
  default:
    return section.force(scalar, arch_->system(section.page()), side);
  }
}

std::vector<Answer> SectionForces::find(const Effect& effect, const Page& user) {
  const Scalar scalar = effect.scalar;
  requireForceExists(arch_->structure, scalar);
  Section& section = at(effect.at.value(), user);
  const bool isForce = kindOf(scalar) == ScalarKind::SectionForce;
  const auto answer = [&](std::optional<Side> side) -> Answer {
    return {{{scalar, effect.at, side}},
            find(scalar, section, side.value_or(Side::Left)),
            isForce ? labelOf(arch_->structure, scalar).sense : Sense::None};
  };
  const bool ofAxis = scalar == Scalar::Height || scalar == Scalar::Sag || scalar == Scalar::Slope;
  const ForceSystem loads = ofAxis                         ? ForceSystem()
                            : scalar == Scalar::BeamMoment ? arch_->beam(section.page())
                                                           : arch_->system(section.page());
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

ExtremeSearch& SectionForces::extremes(Scalar scalar, const Page& user) {
  requireForceExists(arch_->structure, scalar);
  return extremes_[scalar].get(user, [&](const Page& group) {
    const AxisFunction& function = arch_->along(scalar, group);
    const ForceSystem& system = arch_->system(group);
    const auto evaluate = [this, scalar, &system](const Station& at, const Quantity& parameter,
                                                  const Page& page) {
      return Section(arch_->structure, at, page.brief(), parameter)
          .force(scalar, system, Side::Right)
          .value;
    };
    return ExtremeSearch(function, group.open({"extreme.title"_phrase, {function.label.name}}),
                         evaluate);
  });
}

std::vector<Landmark> SectionForces::landmarks() const {
  std::vector<Landmark> landmarks;
  const Structure& structure = arch_->structure;
  for (const auto& [x, section] : sections_) {
    const Point& point = section.station().point;
    const auto isAt = [&](const Station& named) { return named.point == point; };
    if (!isAt(structure.axis().a()) && !isAt(structure.axis().b()) &&
        !(structure.hinge && isAt(*structure.hinge))) {
      landmarks.push_back({"K", point});
    }
  }
  for (std::size_t index = 0; landmarks.size() > 1 && index < landmarks.size(); ++index) {
    landmarks[index].name = Name("K").sub(index + 1);
  }
  return landmarks;
}

} // namespace intrados
