#include "solver/methods/cables/cable_methods.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/cable_shape.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/methods/loaded/coefficient.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

bool isParabola(const Axis& axis) {
  const Curve& curve = axis.segment(0).curve();
  const auto coefficients = coefficientsIn(curve.y, curve.variable);
  return axis.size() == 1 && coefficients && coefficients->size() == 3;
}

} // namespace

std::optional<Answer> CableMethods::greatestTension(const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const OpenStep aside = loaded_->sheet.scratch();
  if (!sagsSteadily(aside)) {
    return {};
  }
  const auto order =
      knownSign((pullOnTower(Support::A, aside) - pullOnTower(Support::B, aside)).evaluate());
  if (!order) {
    return {};
  }

  const bool atA = *order >= 0;
  const Support end = atA ? Support::A : Support::B;
  const OpenStep step = parent.open({"extreme.greatest_title"_phrase, {inWords("tension"_role)}});
  step.say(*order == 0                    ? "cable.steepest_at_both"_phrase
           : isParabola(structure.axis()) ? "cable.steepest_at_higher"_phrase
                                          : "cable.steepest"_phrase,
           {Name(letterOf(end))});
  const Formula across = unsignedPart(pull(step));
  const std::optional<Quantity> known = knownTension(end);
  const Name name = "tension"_role.in(Case::Greatest);
  const Quantity tension = known ? step.define(name, dim::force, *known)
                                 : towers_.tension(name, across, pullOnTower(end, step), step);
  // The tension is constant along a straight last segment, so its left end is reported.
  const Axis& axis = structure.axis();
  const Station& last =
      axis.segment(axis.size() - 1).isStraight() ? axis.junctions()[axis.size() - 1] : axis.b();
  return Answer{.quantity = tension,
                .at = Quantity{"x"_role, atA ? Value() : last.point.x, dim::length},
                .place = *order == 0 ? Remark("cable.both_supports"_phrase)
                                     : Remark("item"_phrase, {Name(letterOf(end))})};
}

std::optional<Answer> CableMethods::leastTension(const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const OpenStep scratch = loaded_->sheet.scratch();
  const auto pullsDown = [&](Support end) {
    return knownSign(pullOnTower(end, scratch).evaluate()) == 1;
  };
  if (!(isParabola(structure.axis()) || structure.geometry.findLength) || !sagsSteadily(scratch) ||
      !pullsDown(Support::A) || !pullsDown(Support::B)) {
    return {};
  }
  const Formula across = unsignedPart(pull(parent));
  const Value x = structure.geometry.crown(parent).at.point.x;
  const OpenStep step = parent.open({"extreme.least_title"_phrase, {inWords("tension"_role)}});
  step.say("cable.flattest"_phrase);
  return Answer{.quantity = step.define("tension"_role.in(Case::Least), dim::force, across),
                .at = Quantity{"x"_role, x, dim::length}};
}

std::optional<Answer> CableMethods::extreme(const Effect& effect, Extremity which,
                                            const OpenStep& user) {
  if (effect.scalar != Scalar::Tension || effect.at || loaded_->problem.moving) {
    return {};
  }
  return extremes_[which].get(user, [&](const OpenStep& group) {
    return which == Extremity::Greatest ? greatestTension(group) : leastTension(group);
  });
}

std::optional<Quantity> CableMethods::length(const OpenStep& parent) const {
  const Geometry& geometry = loaded_->structure.geometry;
  const Station& b = geometry.axis.b();
  const auto lowest = std::ranges::find_if(geometry.landmarks, [&](const Station& named) {
    return substitute(derivative(geometry.axis.segment(0).curve().y, runningX().value),
                      runningX().value, named.point.x)
        .isZero();
  });
  if (!isParabola(geometry.axis) || lowest == geometry.landmarks.end()) {
    return {};
  }
  const OpenStep step = parent.open("cable.length_title"_phrase);
  step.needs(loaded_->structure.dimensions);
  const Formula span = geometry.span;
  const bool isLevel = lowest->x().isSameAs(Length(geometry.span) / 2);
  const std::array runs{geometry.written(lowest->x()), geometry.written(b.x() - lowest->x())};
  const std::array sags{geometry.written(-lowest->y()), geometry.written(b.y() - lowest->y())};
  step.say(isLevel ? "cable.length"_phrase : "cable.length_sides"_phrase);
  Formula sum;
  if (isLevel) {
    sum = lengthOfParabola(span, step.define("end_gradient"_role, dim::number, 4 * sags[0] / span));
  }
  for (std::size_t side = 0; side < 2 && !isLevel; ++side) {
    const char* const end = letterOf(side == 0 ? Support::A : Support::B);
    const Formula slope =
        step.define("end_gradient"_role.sub(end), dim::number, 2 * sags.at(side) / runs.at(side));
    sum = sum + step.define("arc_length"_role.sub(end), dim::length,
                            lengthOfParabola(runs.at(side), slope));
  }
  Quantity exact = step.define("arc_length"_role, dim::length, sum);
  if (loaded_->rib.isHeated() || loaded_->rib.settles()) {
    return exact; // It is then only a step toward the new sag.
  }
  const Formula shallow =
      isLevel ? span + 8 * square(sags[0]) / (3 * span)
              : span + 2 * square(sags[0]) / (3 * runs[0]) + 2 * square(sags[1]) / (3 * runs[1]);
  step.say("length.shallow"_phrase);
  step.aside("arc_length"_role.in(Case::Compared), dim::length, shallow);
  if (const Value excess = shallow.evaluate() - exact.value; excess.isNumeric()) {
    constexpr std::int64_t hundredths = 100;
    const std::int64_t bound = std::llround(
        std::ceil(100 * hundredths * std::abs(excess.toDouble() / exact.value.toDouble())));
    step.say("length.shallow_error"_phrase,
             {Formula(approximate(Value::ratio(bound, hundredths)))});
  }
  return exact;
}

std::optional<Answer> CableMethods::sagOfLowestPoint(const Effect& effect,
                                                     const OpenStep& user) const {
  const Structure& structure = loaded_->structure;
  const Point at = structure.placement().locate(effect.at.value(), loaded_->sheet.scratch()).point;
  const std::vector<Station>& named = structure.geometry.landmarks;
  const auto known = std::ranges::find(named, at, &Station::point);
  if (known == named.end() || known->y().formula().kind() != Formula::Kind::Negation) {
    return {};
  }
  user.needs(structure.dimensions);
  return Answer{{effect}, {"below_chord"_role, -at.y, dim::length}};
}

Quantity CableMethods::stretch(const OpenStep& parent) {
  const Problem& problem = loaded_->problem;
  if (!problem.modulus || !problem.area) {
    throw Refused("stretch.needs_stiffness"_phrase);
  }
  const Geometry& geometry = loaded_->structure.geometry;
  const Formula across = pull(parent);
  const OpenStep step = parent.open("stretch.title"_phrase);
  step.needs(geometry.working);
  step.say("stretch.method"_phrase);
  if (isLevelParabola(loaded_->structure)) {
    step.say("stretch.parabola"_phrase);
    const Formula span = geometry.span;
    const Formula sag = sagBelowChord(loaded_->structure, step);
    return step.define("stretch"_role, dim::length,
                       across * span / loaded_->rib.axialRigidity() *
                           (1 + 16 * square(sag) / (3 * square(span))));
  }
  step.say("stretch.integral"_phrase);
  Formula sum;
  for (std::size_t index = 0; index < geometry.axis.size(); ++index) {
    const Segment& segment = geometry.axis.segment(index);
    const Curve& curve = segment.curve();
    const Coordinates running =
        runningCut(geometry, geometry.axis.junctions()[index]).names.value();
    const Formula gradient = segment.tangent(loaded_->sheet.scratch(), running).gradient.value();
    const Name name =
        "stretch_integral"_role.sub(geometry.axis.size() == 1 ? "" : std::to_string(index + 1));
    if (segment.isStraight()) {
      sum = sum + step.define(
                      name, dim::length,
                      Formula(curve.to - curve.from, dim::length) *
                          (1 + (gradient.isNothing() ? gradient : square(unsignedPart(gradient)))));
    } else {
      segment.showDirection(step, running);
      sum = sum +
            record(step, evaluateIntegral(name, dim::length, 1 + square(gradient),
                                          segment.variable(), curve.from, curve.to, Reach::Any));
    }
  }
  return step.define("stretch"_role, dim::length, across * sum / loaded_->rib.axialRigidity());
}

std::optional<Answer> CableMethods::find(const Effect& effect, const OpenStep& user) {
  const Scalar scalar = effect.scalar;
  const auto ofParabola = [&] {
    const auto& found = length_.get(user, [&](const OpenStep& group) { return length(group); });
    return found ? std::optional(Answer{{effect}, *found}) : std::nullopt;
  };
  const auto stretched = [&] {
    return Answer{{effect},
                  stretch_.get(user, [&](const OpenStep& group) { return stretch(group); })};
  };
  const auto onTower = [&] {
    const Support end = towers_.towerOf(effect, user);
    const Formula down = pullOnTower(end, user);
    Answer answer{{effect}, towers_.find(scalar, end, down, user), towerLabel(scalar).sense};
    if (scalar == Scalar::TowerResultant) {
      answer.direction = towers_.directionOfResultant(end, down, user);
    }
    return answer;
  };
  return tryRoutes<Answer>({{scalar == Scalar::ArcLength, ofParabola},
                            {scalar == Scalar::Sag, [&] { return sagOfLowestPoint(effect, user); }},
                            {scalar == Scalar::Stretch, stretched},
                            {isOfTower(scalar), onTower}});
}

} // namespace intrados
