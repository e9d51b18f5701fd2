#include "solver/model/tie.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/roots/roots.hpp"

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

} // namespace

TieLine placeTie(const Tie& tie, const Geometry& geometry) {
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
               sheet.given("y_T", height, dim::length),
               {},
               sheet.group().open("tie.title"_phrase)};
  if (tie.stiffness) {
    requirePositive(*tie.stiffness, "what.stiffness"_phrase);
    line.stiffness = sheet.given("EA_t", *tie.stiffness, dim::force);
  }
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
  line.working.needs(geometry.working);
  line.working.say("tie.ends"_phrase,
                   {line.height, someLength(line.left.point.x), someLength(line.right.point.x)});
  const Segment& first = axis.segmentOf(line.left);
  if (!first.isVertical() && axis.order(line.left, axis.a()) != 0) {
    line.working.add(Equation{first.height(Formula::symbol(runningX())), line.height, {}});
  }
  return line;
}

} // namespace intrados
