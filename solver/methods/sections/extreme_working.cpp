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

Phrase reasonFor(const Extreme& extreme, const Loading* loading) {
  if (extreme.cause == Cause::LeftOfJump || extreme.cause == Cause::RightOfJump) {
    return "extreme.at_jump"_phrase;
  }
  const bool isUnderLoad =
      extreme.cause == Cause::Break && loading != nullptr && loading->hasForceAloneAt(extreme.at);
  return isUnderLoad ? "extreme.under_load"_phrase : "extreme.at"_phrase;
}

bool isSame(const Value& one, const Value& other) {
  return one.isNumeric() && other.isNumeric()
             ? std::abs((one - other).toDouble()) <= 1e-9 * std::abs(one.toDouble())
             : one == other;
}

/// The portions all along which a function has this value.
Remark stretchesOf(const AxisFunction& function, const Value& value) {
  const Portions& portions = function.portions;
  const auto holds = [&](std::size_t index) {
    return index < portions.size() && isSame(function.formulas[index].evaluate(), value);
  };
  std::vector<Remark> stretches;
  for (std::size_t first = 0, next = 1; first < portions.size(); first = next++) {
    while (holds(first) && holds(next)) {
      ++next;
    }
    if (holds(first)) {
      const Axis& axis = portions.geometry().axis;
      stretches.push_back({"range.between"_phrase,
                           {nested(describe(axis, portions.start(first))),
                            nested(describe(axis, portions.start(next)))}});
    }
  }
  return {"extreme.all_along"_phrase, {stretches}};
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
  // The function stands just above, so only its numbers are written again.
  place = parameter.value_or(place);
  const Formula argument =
      parameter && place.value.isNumeric() ? Formula(place.value, place.dimension) : Formula(place);
  return step.define(name, label.dimension,
                     isPlain ? instantiate(formula, segment.variable().value, argument)
                             : Formula(extreme.value, label.dimension),
                     label.sense);
}

} // namespace

Formula imageOf(const Value& x, const Geometry& geometry) {
  return Formula(geometry.span.value, dim::length) - Formula(x, dim::length);
}

Name extremeName(const Name& name, Extremity which) {
  return name.in(which == Extremity::Greatest ? Case::Greatest : Case::Least);
}

Detail extremeWord(Extremity which) {
  return nested(which == Extremity::Greatest ? "extreme.greatest"_phrase : "extreme.least"_phrase);
}

Detail inWords(const Name& force) {
  for (const auto& [role, words] : {std::pair{"tension"_role, "heading.tension"_phrase},
                                    std::pair{"moment"_role, "heading.moment"_phrase},
                                    std::pair{"normal"_role, "heading.normal"_phrase},
                                    std::pair{"shear"_role, "heading.shear"_phrase}}) {
    if (force == role) {
      return nested(words);
    }
  }
  return force;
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
  if (loading != nullptr) {
    answer.place =
        search.isUniform() ? Remark("extreme.everywhere"_phrase) : placesOf(search, found);
  } else if (geometry.isChain && !isKnownByX(geometry.axis, found.at)) {
    answer.place = place;
  }
  const auto asItStands = [&](Phrase why) {
    step.say(why, {label.name, nested(place)});
    return step.define(name, label.dimension, Formula(found.value, label.dimension), label.sense);
  };
  const auto workedAt = [&](const std::optional<Quantity>& parameter) {
    const auto worked = workValue ? workValue(found, parameter, name) : std::nullopt;
    return worked ? *worked : substituteInto(function, found, parameter, name, step);
  };
  const auto stationaryInX = [&] {
    step.say("extreme.stationary"_phrase,
             {label.name, sense, nested(function.portions.describeEnds(found.portion))});
    findStationaryX(*inX, geometry, found, step);
    return workedAt({});
  };
  const auto stationary = [&] {
    const bool isNamedAbove =
        function.portions.size() == 1 || loading == nullptr ||
        (geometry.isFrame() && label.sense == Sense::Sagging && !loading->isMany());
    step.say(isNamedAbove ? "extreme.level"_phrase : "extreme.stationary"_phrase,
             {label.name, sense, nested(function.portions.describe(found.portion))});
    return workedAt(findStationaryPlace(function, found, step));
  };
  const auto atEndOfPortion = [&] {
    const Phrase reason = reasonFor(found, loading);
    const bool listsAll = reason == "extreme.at"_phrase && answer.place;
    step.say(reason, {label.name, sense, nested(listsAll ? answer.place.value() : place)});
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
  if (const Value image = geometry.span.value - found.at.point.x;
      loading != nullptr && search.isSymmetric() && image != found.at.point.x &&
      !image.hasSymbols() && !geometry.isChain &&
      (found.root || reasonFor(found, loading) != "extreme.at"_phrase)) {
    step.say("extreme.mirrored"_phrase, {imageOf(found.at.point.x, geometry), someLength(image)});
  }
  return answer;
}

Quantity workPeak(const AxisFunction& function, const Extreme& peak, const OpenStep& step) {
  return substituteInto(function, peak, findStationaryPlace(function, peak, step),
                        function.label.name, step);
}

Remark placesOf(const ExtremeSearch& search, const Extreme& extreme) {
  const Portions& portions = search.function().portions;
  const Axis& axis = portions.geometry().axis;
  const Quantity& variable = portions.segment(extreme.portion).variable();
  if (extreme.root && variable.dimension == dim::angle && extreme.at.point.x.hasSymbols()) {
    return {search.isSymmetric() ? "extreme.from_each_end"_phrase : "item"_phrase,
            {Quantity{variable.name, extreme.root->value, dim::angle}}};
  }
  const auto staysThere = [&](const Piece& piece) {
    return !piece.value.hasVariables() && isSame(piece.value, extreme.value);
  };
  if (portions.size() > 1 && !extreme.value.isZero() &&
      std::ranges::any_of(search.function().pieces(), staysThere)) {
    return stretchesOf(search.function(), extreme.value);
  }
  std::vector<Station> places;
  for (const Extreme& each : search.candidates()) {
    if (isSame(each.value, extreme.value) &&
        (places.empty() || places.back().point != each.at.point)) {
      places.push_back(each.at);
    }
  }
  for (std::size_t index = search.isSymmetric() ? places.size() : 0; index-- > 0;) {
    const Point image{axis.b().point.x - places[index].point.x, places[index].point.y};
    if (image != places[index].point) {
      const auto exact = portions.geometry().isChain ? axis.atPoint(image) : std::nullopt;
      places.push_back(exact.value_or(Station{axis.size() - 1 - places[index].segment, image}));
    }
  }
  constexpr std::size_t mostListed = 6;
  if (places.size() > mostListed) {
    return {"extreme.and_others"_phrase,
            {nested(describe(axis, places.front())), std::ssize(places) - std::int64_t{1}}};
  }
  return {"item"_phrase, {mapped(places, [&](const Station& at) { return describe(axis, at); })}};
}

} // namespace intrados
