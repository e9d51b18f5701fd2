#include "solver/derivation/blame.hpp"
#include "solver/model/axis/cut.hpp"
#include "solver/model/placement.hpp"

namespace intrados {
namespace {

void introduceSegment(const Axis& axis, std::size_t index, const OpenStep& step) {
  if (axis.size() > 1) {
    step.say("axis.segment"_phrase, {nested(describe(axis, axis.junctions()[index])),
                                     nested(describe(axis, axis.junctions()[index + 1]))});
  }
}

} // namespace

void Geometry::showCoordinates(const OpenStep& user) const {
  coordinates_.get(user, [&](const OpenStep& group) {
    group.needs(working);
    if (findsEquation) {
      return true;
    }
    const bool byAngle = axis.size() == 1 && axis.segment(0).variable().dimension == dim::angle;
    const OpenStep step = group.open(isFrame() ? "axis.members_title"_phrase
                                     : byAngle ? "axis.by_angle_title"_phrase
                                               : "axis.equation_title"_phrase);
    for (std::size_t index = 0; index < axis.size(); ++index) {
      const Segment& segment = axis.segment(index);
      // A level member, or a column that is traced by its height, has nothing to work out.
      if (const Curve& curve = segment.curve();
          axis.size() > 1 &&
          (!curve.y.hasVariables() || (segment.isVertical() && curve.y == curve.variable))) {
        continue;
      }
      introduceSegment(axis, index, step);
      showCoordinates(index, step);
    }
    return true;
  });
}

void Geometry::showCoordinates(std::size_t segment, const OpenStep& step) const {
  const Segment& traced = axis.segment(segment);
  if (const auto meaning = traced.variableMeaning()) {
    step.add(*meaning);
    ifWithinReach([&] { traced.drawVariable(step); });
  }
  const Coordinates at = traced.coordinates(Formula::symbol(traced.variable()));
  if (!traced.runsWithX() && !traced.isVertical()) {
    step.define("x"_role, dim::length, at.x);
  }
  if (at.y.kind() != Formula::Kind::Symbol) {
    step.define("y"_role, dim::length, at.y);
  }
}

const Tangent& Geometry::runningTangent(std::size_t segment, const OpenStep& user) const {
  return tangents_.get(user, [&](const OpenStep& group) {
    showCoordinates(group);
    const OpenStep step = group.open("slope.title"_phrase);
    step.say("slope.running"_phrase);
    std::vector<Tangent> tangents;
    for (std::size_t index = 0; index < axis.size(); ++index) {
      introduceSegment(axis, index, step);
      const Cut cut = runningCut(*this, axis.junctions()[index]);
      tangents.push_back(axis.segment(index).tangent(step, cut.names.value()));
    }
    return tangents;
  })[segment];
}

} // namespace intrados
