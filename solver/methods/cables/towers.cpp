#include "solver/methods/cables/towers.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/functions/trigonometry.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/funicular/hangers.hpp"

#include "solver/methods/forces/support_forces.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace intrados {

Quantity statedSlope(const Backstay& stay, const Worksheet& sheet) {
  return stay.anchor         ? sheet.given("anchor_distance"_role, *stay.anchor, dim::length)
         : stay.fromVertical ? sheet.given("stay_lean"_role, *stay.fromVertical, dim::angle)
                             : sheet.given("backstay_angle"_role, stay.angle, dim::angle);
}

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
  // The pulls on the top are drawn on the left, and their resultant on the right.
  const Point top{0, 1};
  const Point loaded{Value::ratio(13, 4), 1};
  const auto named = [](const Name& name) { return Quantity{name, 1, dim::force}; };
  const Value height = Value::variable("y");
  FreeBodyFigure figure{.body = {{height, 0, 1, loaded.x, height}},
                        .forces = {{loaded, {0, -1}, named("tower_vertical"_role)}},
                        .construction =
                            Construction{.caption = "caption.tower"_phrase,
                                         .guides = {{{-1, 1}, {1, 1}, Guide::Style::Dashed},
                                                    {{0, 0}, top, Guide::Style::Rigid}},
                                         .isSchematic = true}};
  const auto addPull = [&](const Point& along, const Name& name) {
    Point tip{along.x, 1 + along.y};
    figure.forces.push_back(
        {.at = tip, .direction = along, .label = named(name), .pulls = true, .isToScale = false});
    figure.construction->guides.push_back({top, tip});
    return tip;
  };
  addPull({inward * Value::inexact(std::cos(slope)), Value::inexact(std::sin(slope))},
          "tension"_role);
  if (angle_) {
    const Point tip =
        addPull({-inward * cos(angle_->value), -sin(angle_->value)}, "backstay_tension"_role);
    figure.construction->angles.push_back({top, {-inward, 1}, tip, angle_->name});
  }
  if (!angle_ || !loaded_->problem.backstay.value().onSaddle) {
    figure.forces.push_back({loaded, {inward, 0}, named("tower_horizontal"_role)});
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
  case Scalar::TowerResultant:
    return {"tower_resultant"_role, dim::force};
  default:
    throw std::logic_error("not a force on a tower");
  }
}

Quantity Towers::tension(const Name& name, const Formula& pull, const Formula& down,
                         const OpenStep& step) {
  const Formula resultant = sqrt(square(pull) + square(down));
  if (tension_ && tension_->first.value == resultant.evaluate()) {
    step.needs(tension_->second);
    return step.define(name, dim::force, tension_->first);
  }
  return tension_.emplace(step.define(name, dim::force, resultant), step).first;
}

void Towers::showSlope(const OpenStep& step) const {
  const Backstay& stay = loaded_->problem.backstay.value();
  if (stay.anchor || stay.fromVertical) {
    const Formula datum = statedSlope(stay, loaded_->sheet);
    step.say("tower.slope"_phrase);
    step.define(angle_.value().name, dim::angle,
                stay.anchor ? atan(height_.value() / datum)
                            : Formula(Value::pi() / 2, dim::angle) - datum);
  }
}

Towers::Top Towers::resolve(Support end, Top top, const Formula& standing) {
  const bool onSaddle = angle_ && loaded_->problem.backstay.value().onSaddle;
  if (angle_) {
    showSlope(top.step);
  }
  top.step.say("tower.pull"_phrase, {top.down - standing});
  top.step.say(!angle_    ? "tower.unstayed"_phrase
               : onSaddle ? "tower.saddle"_phrase
                          : "tower.pulley"_phrase);
  top.step.add(figureOf(end));
  if (angle_) {
    const Name name = "backstay_tension"_role.in(top.loads);
    top.stay = onSaddle ? top.step.define(name, dim::force, top.pull / cos(Formula(*angle_)))
                        : tension(name, top.pull, top.down - standing, top.step);
  }
  confirm(end, top.pull, top.down - standing);
  return top;
}

/// The cable's pull on the tower must lie along the cable as it is traced.
void Towers::confirm(Support end, const Formula& across, const Formula& downward) const {
  const double fall = fallFrom(*loaded_, end);
  const double pull = sampled(across.evaluate(), loaded_->sample);
  const double down = sampled(downward.evaluate(), loaded_->sample);
  if (!loaded_->sheet.followsSlips() && !(std::abs(down * std::cos(fall) - pull * std::sin(fall)) <=
                                          checkTolerance * std::hypot(pull, down))) {
    throw CheckFailed("the pull on a tower is not along the cable");
  }
}

Quantity Towers::find(Scalar scalar, Support end, const Formula& down, const OpenStep& user) {
  // Equal pulls with no load on either top make the two towers alike.
  Lazy<Top>& other = tops_.at(end == Support::A ? 1 : 0);
  if (other.known() && loaded_->loading().componentsAt(loaded_->structure.axis().a()).empty() &&
      loaded_->loading().componentsAt(loaded_->structure.axis().b()).empty()) {
    const auto known = [](const OpenStep&) -> Top { throw std::logic_error("no such tower"); };
    if (Top& twin = other.get(user, known); twin.down.evaluate() == down.evaluate()) {
      if (!std::exchange(twin.hasTwin, true)) {
        twin.step.say("tower.alike"_phrase, {Name(letterOf(end))});
      }
      return forceOn(twin, scalar);
    }
  }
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

Remark Towers::directionOfResultant(Support end, const Formula& down, const OpenStep& user) {
  const Quantity vertical = find(Scalar::TowerVertical, end, down, user);
  const Quantity across = find(Scalar::TowerHorizontal, end, down, user);
  if (across.value.isZero()) {
    return "tower.straight_down"_phrase;
  }
  const Top& top =
      tops_.at(tops_[0].known() && (end == Support::A || !tops_[1].known()) ? 0 : 1)
          .get(user, [](const OpenStep&) -> Top { throw std::logic_error("no such tower"); });
  const bool isOutward = knownSign(across.value) == -1;
  top.step.say("tower.lean"_phrase);
  const Formula lean = isOutward ? -across : Formula(across);
  const Quantity angle =
      top.step.define("tower_angle"_role, dim::angle,
                      knownSign(vertical.value) ? angleOf(lean, vertical) : atan(lean / vertical));
  user.wants(angle);
  return {isOutward ? "tower.leans_out"_phrase : "tower.leans_in"_phrase, {angle}};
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
  if (scalar == Scalar::BackstayTension) {
    if (!top.stay) {
      throw Refused("ask.no_backstay"_phrase);
    }
    return *top.stay;
  }
  if (const auto known = top.forces.find(scalar); known != top.forces.end()) {
    return known->second;
  }
  if (scalar == Scalar::TowerResultant) {
    const Quantity down = forceOn(top, Scalar::TowerVertical);
    const Quantity across = forceOn(top, Scalar::TowerHorizontal);
    top.step.say("tower.resultant"_phrase);
    return top.forces[scalar] = top.step.define("tower_resultant"_role.in(top.loads), dim::force,
                                                across.value.isZero() && knownSign(down.value) == 1
                                                    ? Formula(down)
                                                    : sqrt(square(down) + square(across)));
  }
  const auto ofStay = [&](Function part) {
    return top.stay ? *top.stay * Formula::call(part, angle_.value()) : Formula(0);
  };
  Formula force = top.down + ofStay(Function::Sin);
  if (scalar == Scalar::TowerHorizontal) {
    force = top.pull - ofStay(Function::Cos);
  } else if (scalar == Scalar::TowerMoment) {
    const Quantity across = forceOn(top, Scalar::TowerHorizontal);
    if (!height_ && !across.value.isZero()) {
      throw Refused("ask.no_tower_height"_phrase);
    }
    force = height_ ? across * *height_ : Formula(0);
  }
  const ForceLabel label = towerLabel(scalar);
  const Phrase ofPulls =
      scalar == Scalar::TowerHorizontal ? "tower.across"_phrase : "tower.down"_phrase;
  top.step.say(scalar == Scalar::TowerMoment ? "tower.foot"_phrase : ofPulls);
  return top.forces[scalar] =
             top.step.define(label.name.in(top.loads), label.dimension, force, label.sense);
}

bool Towers::isUsed() const {
  return std::ranges::any_of(tops_, &Lazy<Top>::known) ||
         std::ranges::any_of(unitTops_, &Lazy<Top>::known);
}

} // namespace intrados
