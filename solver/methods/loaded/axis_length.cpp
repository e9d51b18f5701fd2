#include "solver/methods/loaded/axis_length.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/math/calculus.hpp"

namespace intrados {

Quantity measureAxis(const Structure& structure, const OpenStep& step) {
  const Axis& axis = structure.axis();
  step.needs(structure.geometry.working);
  if (structure.geometry.findLength) {
    return structure.geometry.findLength(step);
  }
  bool straight = true;
  for (std::size_t index = 0; index < axis.size(); ++index) {
    straight = straight && axis.segment(index).isStraight();
  }
  if (!straight) {
    structure.geometry.showCoordinates(step);
  }
  step.say(straight ? "length.straight"_phrase : "length.method"_phrase);
  Formula sum;
  for (std::size_t index = 0; index < axis.size(); ++index) {
    const Segment& segment = axis.segment(index);
    const Curve& curve = segment.curve();
    const Name name = axis.size() == 1 ? "arc_length"_role : "arc_length"_role.sub(index + 1);
    if (segment.isStraight()) {
      const Point& from = axis.junctions()[index].point;
      const Point& to = axis.junctions()[index + 1].point;
      const auto squared = [](const Value& side) {
        return side.isZero() ? Formula(0) : square(unsignedPart(signedConstant(side, dim::length)));
      };
      sum = sum +
            step.define(name, dim::length, sqrt(squared(to.x - from.x) + squared(to.y - from.y)));
      continue;
    }
    const Integral integral = evaluateIntegral(
        name, dim::length, segment.speed(), segment.variable(), curve.from, curve.to, Reach::Any);
    sum = sum + record(step, integral);
    if (!integral.antiderivative) {
      step.say("integral.numerical"_phrase);
    }
  }
  return axis.size() == 1 ? sum.quantity() : step.define("arc_length"_role, dim::length, sum);
}

} // namespace intrados
