#include "solver/model/shapes/shape.hpp"

#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {

namespace {

/// A half that is level at the hinge. It is only drawn: nothing may be asked that depends on it.
SegmentPtr sketchedHalf(const Point& end, const Point& hinge) {
  const Value part = (Value::variable("x") - hinge.x) / (end.x - hinge.x);
  const Value height = hinge.y + (end.y - hinge.y) * part * part;
  return end.x.isZero() ? graphSegment(end.x, hinge.x, height)
                        : graphSegment(hinge.x, end.x, height);
}

Geometry throughHinges(const Quantity& span, const Point& hinge, const Value& heightOfB,
                       Worksheet& sheet) {
  if (compareLengths(hinge.x, span.value) >= 0) {
    throw Refused("mechanism.hinge_at_support"_phrase);
  }
  const Point b{span.value, heightOfB};
  Geometry geometry(Axis({sketchedHalf({}, hinge), sketchedHalf(b, hinge)}, {{}, hinge, b}), span,
                    sheet.group());
  geometry.kind = &unshapedKind();
  return geometry;
}

} // namespace

Geometry unstatedGeometry(const Shape& shape, Worksheet& sheet) {
  if (!shape.through.empty()) {
    const ThreePoints points(shape, sheet);
    Geometry geometry = throughHinges(points.span, shape.through[1], points.y2.value, sheet);
    setCrown(geometry, points.x1, points.y1);
    points.mark(geometry, "shape.unstated_through"_phrase);
    return geometry;
  }
  const StatedDimensions stated(shape, sheet);
  const Quantity span = required(stated.span);
  const Quantity rise = required(stated.rises[0]);
  const Length x = stated.crownAt ? Length(*stated.crownAt) : Length(span) / 2;
  Geometry geometry = throughHinges(span, {x.value(), rise.value},
                                    stated.heightOfB.value_or(Length()).value(), sheet);
  setCrown(geometry, x, rise);
  geometry.middle = geometry.landmarks.back();
  stated.state(geometry, "shape.unstated"_phrase);
  return geometry;
}

} // namespace intrados
