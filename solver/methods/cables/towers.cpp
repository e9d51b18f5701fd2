#include "solver/methods/cables/towers.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/functions/trigonometry.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/funicular/hangers.hpp"

#include "solver/verify/equilibrium.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace intrados {

Towers::Towers(LoadedStructure& loaded) : loaded_(&loaded) {
  if (const auto& stay = loaded.problem.backstay) {
    if (knownSign(stay->angle).value_or(1) <= 0 ||
        knownSign(Value::pi() / 2 - stay->angle).value_or(1) < (stay->onSaddle ? 1 : 0)) {
      throw Refused("backstay.angle"_phrase, stay->origin);
    }
    angle_ = loaded.sheet.given("backstay_angle"_role, stay->angle, dim::angle);
  }
  if (const auto& height = loaded.problem.towerHeight) {
    requirePositive(*height, "what.tower_height"_phrase);
    height_ = loaded.sheet.given("tower_height"_role, *height, dim::length);
  }
}

Support Towers::towerOf(const Effect& effect, const OpenStep& user) const {
  const Structure& structure = loaded_->structure;
  const Point at = effect.at ? structure.placement().locate(*effect.at, user).point : Point{-1, 0};
  if (at != structure.axis().a().point && at != structure.axis().b().point) {
    throw Refused("tower.where"_phrase);
  }
  return at.x.isZero() ? Support::A : Support::B;
}

FreeBodyFigure Towers::figureOf(Support end) const {
  const bool atA = end == Support::A;
  const int inward = atA ? 1 : -1;
  const double slope = -fallFrom(*loaded_, end);
  const Point top{0, 1};
  const Point alongCable{inward * Value::inexact(std::cos(slope)), Value::inexact(std::sin(slope))};
  const auto reach = [&](const Point& direction) { return Point{direction.x, 1 + direction.y}; };
  const auto named = [](const Name& name) { return Quantity{name, 1, dim::force}; };
  const Value height = Value::variable("y");
  FreeBodyFigure figure{
      .body = {{height, 0, 1, 0, height}},
      .landmarks = {{letterOf(end), top}},
      .forces = {{.at = reach(alongCable),
                  .direction = alongCable,
                  .label = named("tension"_role),
                  .pulls = true,
                  .isToScale = false},
                 {{}, {0, 1}, named("tower_vertical"_role)}},
      .construction = Construction{
          .caption = "caption.tower"_phrase,
          .guides = {{top, reach(alongCable)}, {{-1, 1}, {1, 1}, Guide::Style::Dashed}},
          .angles = {{top, {inward, 1}, reach(alongCable), "slope"_role}},
          .isSchematic = true}};
  if (angle_) {
    const Point alongStay{-inward * cos(angle_->value), -sin(angle_->value)};
    figure.forces.push_back({.at = reach(alongStay),
                             .direction = alongStay,
                             .label = named("backstay_tension"_role),
                             .pulls = true,
                             .isToScale = false});
    figure.construction->guides.push_back({top, reach(alongStay)});
    figure.construction->angles.push_back({top, {-inward, 1}, reach(alongStay), angle_->name});
  }
  if (!angle_ || !loaded_->problem.backstay.value().onSaddle) {
    figure.forces.push_back({{}, {-inward, 0}, named("tower_horizontal"_role)});
    figure.forces.push_back({{}, {}, {"tower_moment"_role, 1, dim::moment}, !atA});
  }
  return figure;
}

ForceLabel towerLabel(Scalar scalar) {
  switch (scalar) {
  case Scalar::BackstayTension:
    return {"backstay_tension"_role, dim::force};
  case Scalar::TowerVertical:
    return {"tower_vertical"_role, dim::force, Sense::Downward};
  case Scalar::TowerHorizontal:
    return {"tower_horizontal"_role, dim::force};
  case Scalar::TowerMoment:
    return {"tower_moment"_role, dim::moment};
  default:
    throw std::logic_error("not a force on a tower");
  }
}

Quantity Towers::Top::define(Scalar scalar, const Formula& formula) const {
  const ForceLabel label = towerLabel(scalar);
  return step.define(label.name.in(loads), label.dimension, formula, label.sense);
}

Towers::Top Towers::resolve(Support end, Top top, const Formula& standing) {
  const Formula pull = top.pull;
  const Formula down = top.down;
  const bool onSaddle = angle_ && loaded_->problem.backstay.value().onSaddle;
  top.step.say(!angle_    ? "tower.unstayed"_phrase
               : onSaddle ? "tower.saddle"_phrase
                          : "tower.pulley"_phrase);
  top.step.add(figureOf(end));
  Formula stayDown;
  Formula stayBack;
  if (angle_) {
    top.stay = top.define(Scalar::BackstayTension,
                          onSaddle ? pull / cos(Formula(*angle_))
                                   : sqrt(square(pull) + square(down - standing)));
    stayDown = *top.stay * sin(Formula(*angle_));
    stayBack = *top.stay * cos(Formula(*angle_));
  }
  top.step.say("tower.resolve"_phrase);
  top.vertical = top.define(Scalar::TowerVertical, down + stayDown);
  top.horizontal = top.define(Scalar::TowerHorizontal, pull - stayBack);
  top.down = down - standing;
  if (angle_ && !alongStay_) {
    alongStay_ = Check{(pull - top.horizontal) * cos(Formula(*angle_)) +
                           (top.vertical - down) * sin(Formula(*angle_)) - *top.stay,
                       top.stay->dimension,
                       {}};
  }
  confirm(end, top);
  return top;
}

/// The cable's pull on the tower must lie along the cable as it is traced.
void Towers::confirm(Support end, const Top& top) const {
  const double fall = fallFrom(*loaded_, end);
  const double pull = sampled(top.pull.evaluate(), loaded_->sample);
  const double down = sampled(top.down.evaluate(), loaded_->sample);
  if (!loaded_->sheet.followsSlips() && !(std::abs(down * std::cos(fall) - pull * std::sin(fall)) <=
                                          checkTolerance * std::hypot(pull, down))) {
    throw CheckFailed("the pull on a tower is not along the cable");
  }
}

Quantity Towers::find(Scalar scalar, Support end, const Formula& down, const OpenStep& user) {
  Top& top = tops_.at(end == Support::A ? 0 : 1).get(user, [&](const OpenStep& group) {
    const Formula pull = -loaded_->system(group).reactions[inwardA];
    Formula standing;
    for (const Component& load : loaded_->structure.kind->feelsLoads(Scalar::Tension)
                                     ? loaded_->loading().componentsAt(loaded_->structure.end(end))
                                     : std::vector<Component>()) {
      standing = standing + load.size;
    }
    return resolve(end, {group.open({"tower.title"_phrase, {Name(letterOf(end))}}), pull, down},
                   standing);
  });
  return forceOn(top, scalar);
}

Quantity Towers::perUnitPull(Scalar scalar, Support end, const OpenStep& user) {
  Top& top = unitTops_.at(end == Support::A ? 0 : 1).get(user, [&](const OpenStep& group) {
    const Structure& structure = loaded_->structure;
    const OpenStep step =
        group.open({"tower.unit_title"_phrase, {Name(letterOf(end))}}).per(dim::force);
    step.needs(structure.dimensions);
    Formula fromChord = 4 * sagBelowChord(structure, step) / structure.span();
    step.say("tower.unit_pull"_phrase);
    if (structure.geometry.hasSeparateHangers()) {
      step.say("tower.unit_polygon"_phrase);
      const std::size_t panels = structure.axis().size();
      fromChord = fromChord * (Formula(panels - 1) / Formula(panels));
    }
    const Formula tilt = structure.levelOfB() / structure.span();
    const Quantity down =
        step.define("vertical"_role.sub(letterOf(end)).in(Case::OfCable).in(Case::UnitLoad),
                    dim::force, end == Support::A ? fromChord - tilt : fromChord + tilt);
    return resolve(end, {step, 1, down, Case::UnitLoad}, 0);
  });
  Quantity force = forceOn(top, scalar);
  if (loaded_->sheet.makesChecks()) {
    checkTower(*loaded_, {{inwardA, -1}}, scalar, end, sampled(force.value, loaded_->sample));
  }
  return force;
}

Quantity Towers::forceOn(Top& top, Scalar scalar) const {
  if (scalar == Scalar::BackstayTension && !top.stay) {
    throw Refused("ask.no_backstay"_phrase);
  }
  if (scalar != Scalar::TowerMoment) {
    return scalar == Scalar::BackstayTension ? top.stay.value()
           : scalar == Scalar::TowerVertical ? top.vertical
                                             : top.horizontal;
  }
  if (!top.moment) {
    if (!height_ && !top.horizontal.value.isZero()) {
      throw Refused("ask.no_tower_height"_phrase);
    }
    top.step.say("tower.moment"_phrase);
    top.moment = top.define(scalar, height_ ? top.horizontal * *height_ : Formula(0));
  }
  return *top.moment;
}

bool Towers::isUsed() const {
  return std::ranges::any_of(tops_, &Lazy<Top>::known) ||
         std::ranges::any_of(unitTops_, &Lazy<Top>::known);
}

void Towers::check(const OpenStep& step) const {
  if (alongStay_) {
    step.say("check.along_stay"_phrase);
    step.add(*alongStay_);
  }
}

} // namespace intrados
