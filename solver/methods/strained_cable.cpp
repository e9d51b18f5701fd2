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
  step.wants(first);
  const Rib::Shift& a = rib.shift(Support::A);
  const Rib::Shift& b = rib.shift(Support::B);
  const auto changed = [&](const Name& name, const Formula& was, const Formula& change) {
    return change.evaluate().isZero()
               ? Quantity{name, was.evaluate(), dim::length}
               : step.define(name.in(Case::After), dim::length, was + change);
  };
  step.say(rib.isHeated() ? "strained.length"_phrase : "strained.same_length"_phrase);
  const Formula growth = rib.isHeated() ? step.define("stretch"_role.in(Case::Temperature),
                                                      dim::length, first * rib.thermalStrain())
                                        : Formula(0);
  length_ = changed("arc_length"_role, first, growth);
  const Quantity span = changed("span"_role, structure.span(), b.right - a.right);
  const Quantity level = changed("y"_role.sub("B"), structure.levelOfB(), b.up - a.up);
  if (span.value.toDouble() <= 0 ||
      length_.value.toDouble() <= std::hypot(span.value.toDouble(), level.value.toDouble())) {
    throw Refused("strained.too_short"_phrase,
                  rib.settles() ? rib.settlementOrigin() : rib.temperatureOrigin());
  }
  moveLoads(span.value / structure.geometry.span.value, length_.value / first.value);

  changed_.shape = {.kind = ShapeKind::Cable, .span = span.value, .origin = stated_.shape.origin};
  if (level.value.isZero() && std::ranges::all_of(stated_.loads, isUniformOnWholeSpan)) {
    findSag(span, positiveFirst(growth + negated(b.right - a.right)), step);
  } else {
    const RealFunction miss = [length = lengthForPull(span.value, level.value, step),
                               wanted = length_.value.toDouble()](double pull) {
      return length(pull) - wanted;
    };
    const double was = -before_.system(sheet.scratch()).reactions[inwardA].evaluate().toDouble();
    step.say("strained.miss"_phrase, {length_, Quantity{{}, Value::inexact(was), dim::force}});
    changed_.shape.levelOfB = level.value;
    changed_.shape.thrust =
        showSecant(miss, {"thrust"_role, Value::inexact(rootNear(miss, was)), dim::force},
                   {"arc_length"_role, length_.value, dim::length}, step)
            .value;
  }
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
    spread.total.reset();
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
  step.say("strained.any_shape"_phrase);
  struct Shear {
    double from;
    double to;
    RealFunction force;
  };
  std::vector<Shear> shears;
  for (const Piece& piece : before_.along(Scalar::BeamShear, step).pieces()) {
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

Value StrainedCable::renamed(const Quantity& changed) {
  renamed_.push_back(changed.name.calledBy(changed.name.identifier));
  return changed.value.statedAs(changed.name.identifier);
}

void StrainedCable::findSag(const Quantity& span, const Formula& slack, const OpenStep& step) {
  const Geometry& geometry = before_.structure.geometry;
  if (before_.structure.heightOfB().isZero()) {
    const Formula sag = geometry.written(-geometry.at(Length(geometry.span) / 2).y());
    firstOrder_ = 3 * geometry.span * slack / (16 * sag);
  }
  step.say("strained.parabola"_phrase, {length_.name, span.name});
  changed_.shape.rise = renamed(sagForLength(span, length_, "sag"_role.in(Case::After), step, 2));
  if (span.value != geometry.span.value && changed_.loads.size() == 1) {
    const Quantity was = before_.sheet.given(
        "intensity"_role, std::get<DistributedLoad>(stated_.loads.front().load).start,
        dim::intensity);
    step.say("strained.same_load"_phrase);
    std::get<DistributedLoad>(changed_.loads.front().load).start = renamed(
        step.define("intensity"_role.in(Case::After), dim::intensity, was * geometry.span / span));
    changed_.shape.span = renamed(span);
  }
}

std::vector<Answer> StrainedCable::find(const Query& query, Dispatcher& after,
                                        const OpenStep& user) {
  if (query.kind != Query::Kind::Plain || query.effect.scalar != Scalar::SagChange) {
    return (query.effect.scalar == Scalar::Stretch ||
                    query.effect.scalar == Scalar::UnstressedLength
                ? dispatcher_
                : after)
        .find(query, user);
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
  Quantity now = sagAtMiddle(after, changed_.shape.span.value(), parent);
  now.name = changed_.shape.rise ? "sag"_role.in(Case::After) : now.name;
  const OpenStep step = parent.open("sag_change.title"_phrase);
  if (!given) {
    step.say("sag_change.method"_phrase, {was});
  }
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
  used.area = after.dataUsed().area;
  return used;
}

void StrainedCable::restate(const LoadedStructure& changed) const {
  const bool isRenamed = changed_.shape.rise && changed_.loads.size() == 1;
  if (change_.records() && !isRenamed && (before_.rib.settles() || loadsFollowShape(stated_))) {
    change_.say("strained.from_here"_phrase);
    for (Remark& sentence : stateQuestion(changed, {}, {}).statement) {
      change_.add(std::move(sentence));
    }
  }
}

void StrainedCable::offerCheck(const OpenStep& step) {
  if (!firstOrder_ || !sagChange_.known()) {
    return;
  }
  const Quantity change = sagChange_.get(step, [](const OpenStep&) { return Answer(); }).quantity;
  if (std::abs((firstOrder_->evaluate() - change.value).toDouble()) <
      0.15 * std::abs(change.value.toDouble())) {
    step.say("strained.classroom"_phrase);
    const Quantity estimate =
        step.define(change.name.in(Case::Compared), dim::length, *firstOrder_);
    step.add(Check{estimate - change, dim::length, {}, true});
  }
}

void StrainedCable::showChecks(const LoadedStructure& changed) {
  dispatcher_.showChecks(before_.sheet.scratch());
  checkDimension(changed.structure, Scalar::ArcLength, length_.value, changed.sample);
}

Derivation StrainedCable::question(const Dispatcher& after) const {
  const Derivation changed = after.question();
  Derivation stated = stateQuestion(before_, {}, dataUsed(after));
  stated.skeleton = changed.skeleton;
  stated.sample = changed.sample;
  // The changed data keep their subscript, and lend their letter to no role.
  std::erase_if(stated.usersLetters,
                [&](const Name& name) { return std::ranges::count(renamed_, name) > 0; });
  return stated;
}

} // namespace intrados
