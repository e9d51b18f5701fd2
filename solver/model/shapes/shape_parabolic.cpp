#include "solver/model/shapes/shape.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/model/shapes/crowned.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {
namespace {

Geometry parabola(const Shape& shape, const Quantity& span, const OpenStep& step, FormulaOfX height,
                  FormulaOfX gradient) {
  const SegmentPtr segment = graphSegment(0, span.value, std::move(height), std::move(gradient));
  Geometry geometry(Axis({segment}, {{0, 0}, segment->pointAt(span.value)}), span, step);
  geometry.kind = &kindOf(shape);
  return geometry;
}

Geometry levelParabola(const Shape& shape, const OpenStep& step) {
  const StatedDimensions stated(shape, step.sheet());
  const Quantity span = required(stated.span);
  const Quantity rise = required(stated.rises[0]);
  const Formula h = kindOf(shape).turned(rise);
  Geometry geometry = parabola(
      shape, span, step, [=](const Formula& x) { return 4 * h * x * (span - x) / square(span); },
      [=](const Formula& x) { return 4 * h * (span - 2 * x) / square(span); });
  setCrown(geometry, Length(span) / 2, rise);
  stated.state(geometry, "shape.parabola"_phrase);
  return geometry;
}

Geometry crownedParabola(const Shape& shape, const OpenStep& step) {
  Conditions conditions;
  const CrownedCurve curve(shape, step, conditions);
  const Formula h = kindOf(shape).turned(curve.rise());
  const Formula l1 = curve.run();
  Geometry geometry = parabola(
      shape, curve.span(), step,
      [=](const Formula& x) { return h * x * (2 * l1 - x) / square(l1); },
      [=](const Formula& x) { return 2 * h * (l1 - x) / square(l1); });
  curve.mark(geometry);
  geometry.implied = conditions.implied();
  return geometry;
}

Geometry parabolaThrough(const Shape& shape, const OpenStep& step) {
  const StructureKind& kind = kindOf(shape);
  const ThreePoints points(shape, step.sheet());
  const Formula x1 = points.x1;
  const Formula span = points.span;
  step.say("parabola.through"_phrase);
  const Quantity c = step.define("square_coefficient"_role, dim::number / dim::length,
                                 (points.y1 / x1 - leaf(points.y2) / span) / (span - x1));
  if (c.value.isZero()) {
    throw Refused("shape.points_in_line"_phrase);
  }
  if (sign(c.value) != kind.thrustSign) {
    throw Refused(kind.word("shape.below_chord"_phrase));
  }
  const Quantity b = step.define("linear_coefficient"_role, dim::number, points.y1 / x1 + c * x1);
  Geometry geometry = parabola(
      shape, points.span, step, [=](const Formula& x) { return b * x - c * square(x); },
      [=](const Formula& x) { return b - 2 * c * x; });
  points.mark(geometry, "shape.parabola_through"_phrase);
  return geometry;
}

} // namespace

Geometry parabolicGeometry(const Shape& shape, Worksheet& sheet) {
  const OpenStep step = sheet.group().open("axis.title"_phrase);
  return CrownedCurve::isNeededBy(shape) ? crownedParabola(shape, step)
         : shape.through.empty()         ? levelParabola(shape, step)
                                         : parabolaThrough(shape, step);
}

} // namespace intrados
