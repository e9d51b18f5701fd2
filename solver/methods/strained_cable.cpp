#include "solver/methods/strained_cable.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/iteration.hpp"
#include "solver/math/numeric/integration.hpp"
#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/checks/shape_check.hpp"
#include "solver/methods/funicular/cable_shape.hpp"
#include "solver/methods/funicular/self_shaping.hpp"
#include "solver/methods/problem_statement.hpp"
#include "solver/model/symbols.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

bool StrainedCable::isNeededBy(const Problem& problem) {
  const auto moves = [](const Settlement& each) {
    return !each.right.isZero() || !each.up.isZero();
  };
  return problem.shape.kind == ShapeKind::Cable && !problem.girder &&
         (!problem.temperatureRise.value_or(0).isZero() ||
          std::ranges::any_of(problem.settlements, moves));
}

StrainedCable::StrainedCable(Problem stated, Worksheet& sheet)
    : stated_(std::move(stated)), changed_(stated_), working_(sheet.group()), change_(working_),
      before_(stated_, shapeOfCable(stated_, sheet), sheet), dispatcher_(before_) {
  if (const std::vector<Quantity> symbols = symbolsUsed(stated_); !symbols.empty()) {
    throw MathError(MathError::Kind::NoClosedForm, symbols.front().value);
  }
  const Structure& structure = before_.structure;
  const Rib& rib = before_.rib;
  const Quantity first = dispatcher_.find(Query{{Scalar::ArcLength}}, working_).front().quantity;
  const OpenStep step = change_ = working_.open("strained.title"_phrase);
  const Rib::Shift& a = rib.shift(Support::A);
  const Rib::Shift& b = rib.shift(Support::B);
  const auto changed = [&](Phrase why, const Name& name, const Formula& was, const Formula& now) {
    if (now.evaluate() == was.evaluate()) {
      return Quantity{name, was.evaluate(), dim::length};
    }
    step.say(why);
    return step.define(name.in(Case::After), dim::length, now);
  };
  length_ = changed("strained.length"_phrase, "arc_length"_role, first,
                    first * (1 + (rib.isHeated() ? rib.thermalStrain() : 0)));
  if (!rib.isHeated()) {
    step.say("strained.same_length"_phrase);
  }
  const Quantity span = changed("strained.span"_phrase, "span"_role, structure.span(),
                                structure.span() + b.right - a.right);
  const Quantity level = changed("strained.level"_phrase, "y"_role.sub("B"), structure.levelOfB(),
                                 structure.levelOfB() + b.up - a.up);
  if (span.value.toDouble() <= 0 ||
      length_.value.toDouble() <= std::hypot(span.value.toDouble(), level.value.toDouble())) {
    throw Refused("strained.too_short"_phrase,
                  rib.settles() ? rib.settlementOrigin() : rib.temperatureOrigin());
  }
  moveLoads(span.value / structure.geometry.span.value, length_.value / first.value);

  const RealFunction miss = [length = lengthForPull(span.value, level.value, step),
                             wanted = length_.value.toDouble()](double pull) {
    return length(pull) - wanted;
  };
  step.say("strained.miss"_phrase, {length_});
  const Quantity pull{
      "thrust"_role,
      Value::inexact(rootNear(
          miss, -before_.system(sheet.scratch()).reactions[inwardA].evaluate().toDouble())),
      dim::force};
  showSecant(miss, pull, dim::length, step);
  if (level.value.isZero() && structure.heightOfB().isZero() &&
      std::ranges::all_of(stated_.loads, isUniformOnWholeSpan)) {
    showClassroom(b.right - a.right, step);
  }
  step.say("strained.from_here"_phrase);

  changed_.shape = {.kind = ShapeKind::Cable,
                    .span = span.value,
                    .origin = stated_.shape.origin,
                    .levelOfB = level.value,
                    .thrust = pull.value};
  changed_.temperatureRise = changed_.expansion = std::nullopt;
  changed_.settlements.clear();
}

void StrainedCable::moveLoads(const Value& widening, const Value& lengthening) {
  const auto move = [&](Position& position) {
    position = {Position::Kind::FromA,
                before_.structure.placement().locate(position, before_.sheet.scratch()).point.x *
                    widening};
  };
  for (AppliedLoad& applied : changed_.loads) {
    if (auto* point = std::get_if<PointLoad>(&applied.load)) {
      move(point->at);
      continue;
    }
    auto& spread = std::get<DistributedLoad>(applied.load);
    if (spread.start.dependsOn(Value::variable("y"))) {
      throw Refused("strained.fill"_phrase, applied.origin);
    }
    const Value thinning = spread.alongAxis ? approximate(lengthening) : widening;
    spread.start =
        substitute(spread.start, runningX().value, runningX().value / widening) / thinning;
    spread.end = spread.end ? std::optional(*spread.end / thinning) : std::nullopt;
    if (spread.range.kind == Range::Kind::Between) {
      move(spread.range.from);
      move(spread.range.to);
    }
  }
}

RealFunction StrainedCable::lengthForPull(const Value& span, const Value& level,
                                          const OpenStep& step) {
  const double run = span.toDouble();
  const double climb = level.toDouble();
  if (loadsFollowShape(stated_)) {
    const Reactions& reactions = before_.system(before_.sheet.scratch()).reactions;
    const Quantity weight{"intensity"_role,
                          (reactions[verticalA] + reactions[verticalB]).evaluate() /
                              approximate(length_.value),
                          dim::intensity};
    step.say("strained.catenary"_phrase, {weight});
    return [=, perLength = weight.value.toDouble()](double pull) {
      return std::hypot(climb, 2 * pull / perLength * std::sinh(run * perLength / (2 * pull)));
    };
  }
  const bool parabolic = level.isZero() && std::ranges::all_of(stated_.loads, isUniformOnWholeSpan);
  const Reactions& beam = before_.beam(before_.sheet.scratch()).reactions;
  step.say(
      parabolic ? "strained.parabola"_phrase : "strained.any_shape"_phrase,
      {Quantity{"resultant"_role, (beam[verticalA] + beam[verticalB]).evaluate(), dim::force}});
  struct Shear {
    double from;
    double to;
    RealFunction force;
  };
  std::vector<Shear> shears;
  for (const Piece& piece :
       before_.along(Scalar::BeamShear, parabolic ? before_.sheet.scratch() : step).pieces()) {
    shears.push_back({piece.curve.from.toDouble(), piece.curve.to.toDouble(),
                      compile(piece.value, piece.curve.variable)});
  }
  return [=](double pull) {
    double length = 0;
    for (const Shear& shear : shears) {
      length += estimateIntegral(
          [&](double x) { return std::hypot(1, climb / run - shear.force(x) / pull); }, shear.from,
          shear.to);
    }
    return length * run / shears.back().to;
  };
}

void StrainedCable::showClassroom(const Formula& spread, const OpenStep& step) const {
  const Geometry& geometry = before_.structure.geometry;
  const Formula sag = geometry.written(-geometry.at(Length(geometry.span) / 2).y());
  const Formula growth = before_.rib.isHeated() ? before_.rib.thermalStrain() * geometry.span : 0;
  step.say("strained.classroom"_phrase);
  step.aside("sag_change"_role.in(Case::Compared), dim::length,
             3 * geometry.span * positiveFirst(growth + negated(spread)) / (16 * sag));
}

std::vector<Answer> StrainedCable::find(const Query& query, Dispatcher& after,
                                        const OpenStep& user) {
  if (query.kind != Query::Kind::Plain || query.effect.scalar != Scalar::SagChange) {
    return (query.effect.scalar == Scalar::Stretch ? dispatcher_ : after).find(query, user);
  }
  Answer answer =
      sagChange_.get(user, [&](const OpenStep& group) { return sagChange(after, group); });
  answer.query = query;
  return {answer};
}

Answer StrainedCable::sagChange(Dispatcher& after, const OpenStep& parent) {
  const auto sagAtMiddle = [&](Dispatcher& of, const Value& span, const OpenStep& step) {
    return of.find(Query{{Scalar::Sag, Position{Position::Kind::FromA, span / 2}}}, step)
        .front()
        .quantity;
  };
  const bool given = stated_.shape.rise && !stated_.shape.levelOfB;
  Quantity was = sagAtMiddle(dispatcher_, before_.structure.geometry.span.value,
                             given ? before_.sheet.scratch() : working_);
  was.name = given ? "sag"_role : "below_chord"_role.in(Case::Before);
  const Quantity now = sagAtMiddle(after, changed_.shape.span.value(), parent);
  const OpenStep step = parent.open("sag_change.title"_phrase);
  step.say("sag_change.method"_phrase, {was});
  // A sag is measured from A, so its change is a movement only while A keeps its level.
  const Formula& liftOfA = before_.rib.shift(Support::A).up;
  const Sense sense = liftOfA.isNothing() ? Sense::Downward : Sense::None;
  const Quantity change = step.define("sag_change"_role, dim::length, now - was, sense);
  if (before_.sheet.makesChecks()) {
    checkSagChange(before_, after.loaded(), change.value.toDouble());
  }
  if (!liftOfA.isNothing()) {
    step.say("sag_change.from_moved_support"_phrase);
    step.aside("drop"_role, dim::length, change + negated(liftOfA), Sense::Downward);
  }
  return {{}, change, sense};
}

DataUsed StrainedCable::dataUsed(const Dispatcher& after) const {
  // The stretch is asked of the cable as it was stated, and the towers of the changed one.
  DataUsed used = dispatcher_.dataUsed();
  used.towers = after.dataUsed().towers;
  return used;
}

void StrainedCable::restate(const LoadedStructure& changed) const {
  if (change_.records() && (before_.rib.settles() || loadsFollowShape(stated_))) {
    for (Remark& sentence : stateQuestion(changed, {}, {}).statement) {
      change_.add(std::move(sentence));
    }
  }
}

void StrainedCable::showChecks(const LoadedStructure& changed, const OpenStep& step) {
  dispatcher_.showChecks(before_.sheet.scratch());
  checkDimension(changed.structure, Scalar::ArcLength, length_.value, changed.sample);
  step.say("check.new_length"_phrase, {length_});
}

Derivation StrainedCable::question(const Dispatcher& after) const {
  const Derivation changed = after.question();
  Derivation stated = stateQuestion(before_, {}, dataUsed(after));
  stated.skeleton = changed.skeleton;
  stated.sample = changed.sample;
  return stated;
}

} // namespace intrados
