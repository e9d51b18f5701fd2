#include "solver/methods/sections/extreme_working.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/root_working.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/calculus.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

using Cause = Extreme::Cause;

bool isUnderLoad(const Extreme& extreme, const Loading* loading) {
  return loading != nullptr && !loading->componentsAt(extreme.at).empty();
}

Phrase rowName(const Extreme& candidate, const Loading* loading) {
  switch (candidate.cause) {
  case Cause::Support:
    return "candidate.support"_phrase;
  case Cause::LeftOfJump:
    return "candidate.just_left"_phrase;
  case Cause::RightOfJump:
    return "candidate.just_right"_phrase;
  case Cause::Middle:
    return "candidate.middle"_phrase;
  case Cause::Stationary:
    return "candidate.stationary"_phrase;
  case Cause::Break:
    break;
  }
  return isUnderLoad(candidate, loading) ? "candidate.under_load"_phrase : "candidate.end"_phrase;
}

Phrase reasonFor(const Extreme& extreme, const Loading* loading) {
  switch (extreme.cause) {
  case Cause::Support:
    return "extreme.at_support"_phrase;
  case Cause::LeftOfJump:
  case Cause::RightOfJump:
    return "extreme.at_jump"_phrase;
  case Cause::Middle:
    return "extreme.at_middle"_phrase;
  case Cause::Stationary:
  case Cause::Break:
    break;
  }
  return isUnderLoad(extreme, loading) ? "extreme.under_load"_phrase : "extreme.at_break"_phrase;
}

Quantity findStationaryPlace(const AxisFunction& function, const Extreme& extreme,
                             const OpenStep& step) {
  const Quantity& variable = function.portions.segment(extreme.portion).variable();
  const Value slope = derivative(function.formulas[extreme.portion].evaluate(), variable.value);
  step.add(Derivative{function.label.name, variable, slope});
  const Curve limits = function.portions.curve(extreme.portion);
  return showRoot(extreme.root.value(), slope, variable, step, std::pair(limits.from, limits.to));
}

/// Finds the stationary place on a circle, from M written in x: a polynomial plus a multiple of y.
/// Squaring clears the root from its slope.
void findStationaryX(const PiecewiseAnswer& function, const Geometry& geometry,
                     const Extreme& extreme, const OpenStep& step) {
  const PiecewiseAnswer::Part& part = function.parts.at(extreme.portion);
  const Value& x = part.variable.value;
  const Segment& arc = geometry.axis.segment(0);
  const Value height = arc.height(Formula::symbol(part.variable)).evaluate();
  const auto beyondCubic = [&](Value value) {
    for (int order = 0; order < 4; ++order) {
      value = derivative(value, x);
    }
    return value;
  };
  const Value perHeight = beyondCubic(part.value) / beyondCubic(height);
  const Value shear = derivative(part.value - perHeight * height, x);
  const Value run = substitute(arc.curve().x, arc.curve().variable, Value::pi() / 2) - x;
  const Value& radius = geometry.radius.value().value;
  const Value underRoot = radius * radius - run * run;
  const Value squared = shear * shear * underRoot - perHeight * perHeight * run * run;
  if (const auto powers = coefficientsIn(squared, x);
      powers && !squared.isZero() && perHeight.isNumeric()) {
    const Value cleared = squared / powers->back();
    for (const Root& root : rootsBetween(cleared, x, part.from, part.to)) {
      if (std::abs((root.value - extreme.at.point.x).toDouble()) < 1e-7 * radius.toDouble()) {
        step.say("extreme.slope_in_x"_phrase);
        step.add(Equation{Formula(shear) + signedConstant(perHeight, dim::number) * Formula(run) /
                                               sqrt(Formula(underRoot)),
                          0,
                          {}});
        step.say("extreme.square"_phrase);
        step.add(Equation{square(Formula(shear)) * Formula(underRoot),
                          square(Formula(abs(perHeight))) * square(Formula(run)),
                          {}});
        step.say("extreme.clear"_phrase);
        step.add(Equation{Formula(cleared), 0, {}});
        showRoot(root, cleared, part.variable, step);
        const auto atRoot = [&](const Value& term) {
          return Quantity{{}, approximate(substitute(term, x, root.value)), dim::force};
        };
        step.say("extreme.true_root"_phrase,
                 {atRoot(shear), atRoot(perHeight * run / sqrt(underRoot))});
        return;
      }
    }
  }
  step.say("extreme.solved_numerically"_phrase);
  step.define(part.variable.name, dim::length, Formula(extreme.at.point.x, dim::length));
}

Quantity substituteInto(const AxisFunction& function, const Extreme& extreme,
                        const std::optional<Quantity>& parameter, const Name& name,
                        const OpenStep& step) {
  const ForceLabel& label = function.label;
  const Value formula = function.formulas[extreme.portion].evaluate();
  const Segment& segment = function.portions.segment(extreme.portion);
  const bool isPlain =
      !hasOpenIntegral(formula) && (parameter || coefficientsIn(formula, segment.variable().value));
  Quantity place = segment.variable();
  place.value = segment.parameterAt(extreme.at.point);
  return step.define(name, label.dimension,
                     isPlain
                         ? instantiate(formula, segment.variable().value, parameter.value_or(place))
                         : Formula(extreme.value, label.dimension),
                     label.sense);
}

} // namespace

Name extremeName(const Name& name, Extremity which) {
  return name.in(which == Extremity::Greatest ? Case::Greatest : Case::Least);
}

Detail extremeWord(Extremity which) {
  return nested(which == Extremity::Greatest ? "extreme.greatest"_phrase : "extreme.least"_phrase);
}

Answer workExtreme(const ExtremeSearch& search, Extremity which, const Loading* loading,
                   const OpenStep& step, const WorkValue& workValue, const PiecewiseAnswer* inX) {
  const AxisFunction& function = search.function();
  const ForceLabel& label = function.label;
  const Geometry& geometry = function.portions.geometry();
  const Extreme found = search.extreme(which);
  const Name name = extremeName(label.name, which);
  const Remark place = describe(geometry.axis, found.at);
  const Detail sense = extremeWord(which);
  Answer answer{.sense = label.sense, .at = Quantity{"x"_role, found.at.point.x, dim::length}};
  if (geometry.isChain && !isKnownByX(geometry.axis, found.at)) {
    answer.place = place;
  }

  const auto asItStands = [&](Phrase why) {
    step.say(why, {label.name, nested(place)});
    return step.define(name, label.dimension, Formula(found.value, label.dimension), label.sense);
  };
  const auto workedAt = [&](const std::optional<Quantity>& parameter) {
    Quantity value = workValue ? workValue(found, parameter, name)
                               : substituteInto(function, found, parameter, name, step);
    const Value& x = found.at.point.x;
    const Value mirrored = geometry.span.value - x;
    if (search.isSymmetric() && x != mirrored) {
      step.say("extreme.twice"_phrase);
      if (!answer.place && x.isNumeric() && mirrored.isNumeric()) {
        answer.place = Remark("extreme.both_places"_phrase, {someLength(x), someLength(mirrored)});
      }
    }
    return value;
  };
  const auto stationaryInX = [&] {
    step.say("extreme.stationary"_phrase,
             {label.name, sense, nested(function.portions.describeEnds(found.portion))});
    findStationaryX(*inX, geometry, found, step);
    return workedAt({});
  };
  const auto stationary = [&] {
    step.say("extreme.stationary"_phrase,
             {label.name, sense, nested(function.portions.describe(found.portion))});
    return workedAt(findStationaryPlace(function, found, step));
  };
  const auto atEndOfPortion = [&] {
    step.say(reasonFor(found, loading), {label.name, sense, nested(place)});
    return workedAt({});
  };
  const Phrase ofOneSign = which == Extremity::Greatest ? "extreme.never_positive"_phrase
                                                        : "extreme.never_negative"_phrase;
  answer.quantity = byFirstRoute<Quantity>({
      {search.isUniform(), [&] { return asItStands("extreme.uniform"_phrase); }},
      {found.root && inX != nullptr, stationaryInX},
      {found.root.has_value(), stationary},
      {found.value.isZero(), [&] { return asItStands(ofOneSign); }},
      {always, atEndOfPortion},
  });
  return answer;
}

void compareCandidates(const ExtremeSearch& search, const Loading* loading, const OpenStep& step) {
  if (search.isUniform()) {
    return;
  }
  const ForceLabel& label = search.function().label;
  const Axis& axis = search.function().portions.geometry().axis;
  Table table{{{Remark("column.place"_phrase), dim::number},
               columnOf("x"_role, dim::length),
               columnOf(label.name, label.dimension)}};
  for (const Extreme& candidate : search.candidates()) {
    const auto letter = axis.letterAt(candidate.at.point);
    const bool isPlain = candidate.cause == Cause::Support || candidate.cause == Cause::Break;
    table.rows.push_back(
        {letter && isPlain ? Remark("item"_phrase, {*letter}) : Remark(rowName(candidate, loading)),
         candidate.at.point.x, candidate.value});
  }
  step.say("extreme.method"_phrase, {label.name});
  if (search.isSymmetric()) {
    step.say("extreme.symmetry"_phrase);
  }
  step.add(std::move(table));
  if (search.hasUnplacedRoots()) {
    step.say("extreme.unplaced"_phrase);
  }
}

} // namespace intrados
