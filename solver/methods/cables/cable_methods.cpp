#include "solver/methods/cables/cable_methods.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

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
  const OpenStep aside = loaded_->sheet.group();
  if (!sagsSteadily(aside)) {
    return {};
  }
  const auto order =
      knownSign((pullOnTower(Support::A, aside) - pullOnTower(Support::B, aside)).evaluate());
  if (!order) {
    return {};
  }
  parent.needs(aside);
  const bool atA = *order >= 0;
  const Support end = atA ? Support::A : Support::B;
  const OpenStep step = parent.open({"extreme.greatest_title"_phrase, {"tension"_role}});
  step.say(*order == 0                    ? "cable.steepest_at_both"_phrase
           : isParabola(structure.axis()) ? "cable.steepest_at_higher"_phrase
                                          : "cable.steepest"_phrase,
           {Name(letterOf(end))});
  const Formula across = unsignedPart(pull(step));
  const std::optional<Quantity> known = knownTension(end);
  const Quantity tension =
      step.define("tension"_role.in(Case::Greatest), dim::force,
                  known ? Formula(*known) : sqrt(square(across) + square(pullOnTower(end, step))));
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
  const OpenStep step = parent.open({"extreme.least_title"_phrase, {"tension"_role}});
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
  step.say("cable.length"_phrase);
  const Formula span = geometry.span;
  const auto perRun = [](const Formula& slope) {
    const Formula secant = sqrt(1 + square(slope));
    return secant + ln(slope + secant) / slope;
  };
  const Formula sagA = geometry.written(-lowest->y());
  if (lowest->x().isSameAs(Length(geometry.span) / 2)) {
    const Formula slope = step.define("end_gradient"_role, dim::number, 4 * sagA / span);
    Quantity length = step.define("arc_length"_role, dim::length, span / 2 * perRun(slope));
    step.say("length.shallow"_phrase);
    step.aside("arc_length"_role.in(Case::Compared), dim::length,
               span + 8 * square(sagA) / (3 * span));
    return length;
  }
  Formula exact;
  Formula shallow = span;
  for (const bool atA : {true, false}) {
    const Formula run = geometry.written(atA ? lowest->x() : b.x() - lowest->x());
    const Formula sag = atA ? sagA : geometry.written(b.y() - lowest->y());
    const Formula slope =
        step.define(atA ? "end_gradient"_role.sub("A") : "end_gradient"_role.sub("B"), dim::number,
                    2 * sag / run);
    exact = exact + step.define(atA ? "arc_length"_role.sub("A") : "arc_length"_role.sub("B"),
                                dim::length, run / 2 * perRun(slope));
    shallow = shallow + 2 * square(sag) / (3 * run);
  }
  step.say("cable.length_sides"_phrase);
  Quantity length = step.define("arc_length"_role, dim::length, exact);
  step.say("length.shallow_levels"_phrase);
  step.aside("arc_length"_role.in(Case::Compared), dim::length, shallow);
  return length;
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
    return Answer{{effect}, towers_.find(scalar, end, down, user), towerLabel(scalar).sense};
  };
  return tryRoutes<Answer>({{scalar == Scalar::ArcLength, ofParabola},
                            {scalar == Scalar::Stretch, stretched},
                            {isOfTower(scalar), onTower}});
}

} // namespace intrados
