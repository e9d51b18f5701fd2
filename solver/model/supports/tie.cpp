#include "solver/model/supports/tie.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/roots/roots.hpp"
#include "solver/model/placement.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// The places at this height, in order.
std::vector<Station> crossingsAt(const Axis& axis, const Value& height) {
  std::vector<Station> crossings;
  for (std::size_t index = 0; index <= axis.size(); ++index) {
    if (axis.junctions()[index].point.y == height) {
      crossings.push_back(axis.junctions()[index]);
    }
    if (index < axis.size()) {
      const Curve& curve = axis.segment(index).curve();
      for (const Root& root :
           rootsBetween(curve.y - height, curve.variable, curve.from, curve.to)) {
        crossings.push_back(axis.atParameter(index, root.value));
        crossings.back().point.y = height;
      }
    }
  }
  return crossings;
}

TieLine levelTie(const Tie& tie, const Geometry& geometry) {
  const Axis& axis = geometry.axis;
  Worksheet& sheet = geometry.working.sheet();
  const Value& heightOfB = axis.b().point.y;
  const Value lowest = compareLengths(heightOfB, 0) > 0 ? heightOfB : Value(0);
  const Value height = tie.height.value_or(lowest);
  if (compareLengths(height, lowest) < 0) {
    throw Refused({"tie.below_supports"_phrase, {someLength(lowest)}});
  }
  TieLine line{axis.a(),
               axis.b(),
               sheet.given("y"_role.sub("T"), height, dim::length),
               {},
               sheet.group().open("tie.title"_phrase)};
  if (height.isZero() && heightOfB.isZero()) {
    return line;
  }
  const Value top = geometry.crown(sheet.scratch()).at.point.y;
  const std::vector<Station> crossings =
      compareLengths(height, top) < 0 ? crossingsAt(axis, height) : std::vector<Station>();
  if (crossings.size() < 2) {
    throw Refused({"tie.above_crown"_phrase, {someLength(top)}});
  }
  line.left = crossings.front().named(crossings.front().x(), line.height);
  line.right = crossings.back().named(crossings.back().x(), line.height);
  const auto isFound = [&](const Station& end) {
    return !axis.segmentOf(end).isVertical() &&
           std::ranges::count(axis.junctions(), end.point, &Station::point) == 0;
  };
  if (isFound(line.left) || isFound(line.right)) {
    const Segment& crossed = axis.segmentOf(isFound(line.left) ? line.left : line.right);
    line.working.needs(geometry.working);
    line.working.add(Equation{crossed.height(Formula::symbol(runningX())), line.height, {}});
    line.working.say("tie.ends"_phrase,
                     {someLength(line.left.point.x), someLength(line.right.point.x)});
  }
  return line;
}

TieLine tieBetween(const std::pair<Position, Position>& ends, const Geometry& geometry) {
  const Axis& axis = geometry.axis;
  const OpenStep step = geometry.working.sheet().group().open("tie.title"_phrase);
  const Placement placement(geometry, std::nullopt);
  const std::vector<Station> anchors =
      axis.sorted({placement.locate(ends.first, step), placement.locate(ends.second, step)});
  if (anchors.size() < 2 || anchors.front().point.x == anchors.back().point.x) {
    throw Refused("tie.no_run"_phrase);
  }
  const OpenStep scratch = step.sheet().scratch();
  const bool level = anchors.front().point.y == anchors.back().point.y;
  const auto heightOf = [&](const Station& at, const Name& name) {
    const bool known = axis.letterAt(at.point) || at.y().isNamed() ||
                       std::ranges::count(axis.junctions(), at.point, &Station::point) > 0 ||
                       axis.segmentOf(at).isVertical();
    if (known && !level) {
      return at;
    }
    const OpenStep& shown = at.point.y.isZero() ? scratch : step;
    shown.needs(geometry.working);
    shown.say("tie.anchor"_phrase, {nested(describe(axis, at))});
    return at.named(at.x(), shown.define(name, dim::length,
                                         known ? geometry.written(at.y())
                                               : axis.segmentOf(at).height(placeNamed(
                                                     "x"_role, at.point.x, dim::length))));
  };
  const Station left = heightOf(anchors.front(), level ? "y"_role.sub("T") : "y"_role.sub("T1"));
  const Station right = level ? anchors.back().named(anchors.back().x(), left.y())
                              : heightOf(anchors.back(), "y"_role.sub("T2"));
  TieLine line{left, right, {"y"_role.sub("T"), left.point.y, dim::length}, {}, step};
  if (!level) {
    const Formula run = geometry.written(right.x() - left.x());
    const Formula climb = geometry.written(right.y() - left.y());
    step.say("tie.slopes"_phrase);
    const Quantity length = step.define("tie_length"_role, dim::length,
                                        sqrt(square(run) + square(unsignedPart(climb))));
    line.sine = step.define("tie_angle"_role.of(Ratio::Sine), dim::number, climb / length);
    line.cosine = step.define("tie_angle"_role.of(Ratio::Cosine), dim::number, run / length);
    line.length = length;
  }
  return line;
}

} // namespace

TieLine placeTie(const Tie& tie, const Geometry& geometry) {
  TieLine line = tie.ends ? tieBetween(*tie.ends, geometry) : levelTie(tie, geometry);
  if (tie.stiffness) {
    requirePositive(*tie.stiffness, "what.stiffness"_phrase);
    line.stiffness =
        geometry.working.sheet().given("tie_stiffness"_role, *tie.stiffness, dim::force);
  }
  return line;
}

} // namespace intrados
