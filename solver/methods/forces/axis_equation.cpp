#include "solver/methods/forces/axis_equation.hpp"

namespace intrados {

PiecewiseAnswer equationOfAxis(const Geometry& geometry, const OpenStep& parent) {
  const Axis& axis = geometry.axis;
  geometry.showCoordinates(parent);
  const OpenStep step = parent.open("axis.in_x_title"_phrase);
  PiecewiseAnswer answer{"y"_role, dim::length, {}};
  for (std::size_t index = 0; index < axis.size(); ++index) {
    const Segment& segment = axis.segment(index);
    const Curve& curve = segment.curve();
    if (segment.runsWithX() || segment.isVertical()) {
      answer.parts.push_back({segment.variable(), curve.from, curve.to, curve.y});
    } else {
      step.say("axis.in_x"_phrase);
      const Quantity y =
          step.define("y"_role, dim::length, segment.height(Formula::symbol(runningX())));
      answer.parts.push_back({runningX(), axis.junctions()[index].point.x,
                              axis.junctions()[index + 1].point.x, y.value});
    }
  }
  return answer;
}

} // namespace intrados
