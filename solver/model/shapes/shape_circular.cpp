#include "solver/model/shapes/shape.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/model/shapes/crowned.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {
namespace {

Geometry circle(const OpenStep& step, const Quantity& span, const Value& heightOfB,
                const Coordinates& centre, const Quantity& radius,
                const std::optional<Value>& subtended = {}) {
  const Point middle{centre.x.evaluate(), centre.y.evaluate()};
  const Point b{span.value, heightOfB};
  const Value from = subtended ? (Value::pi() - *subtended) / 2 : angleOnArc(middle, {0, 0});
  const Value to = heightOfB.isZero() ? Value::pi() - from : angleOnArc(middle, b);
  Geometry geometry(Axis({arcSegment(centre, radius, from, to)}, {{0, 0}, b}), span, step);
  geometry.radius = radius;
  return geometry;
}

Geometry semicircle(const Shape& shape, const OpenStep& step) {
  const StatedDimensions stated(shape, step.sheet());
  step.say("circle.semicircle"_phrase);
  const Quantity radius = stated.radius
                              ? *stated.radius
                              : step.define("radius"_role, dim::length, required(stated.span) / 2);
  const Quantity span =
      stated.radius ? step.define("span"_role, dim::length, 2 * radius) : required(stated.span);
  Geometry geometry = circle(step, span, 0, {radius, 0}, radius, Value::pi());
  geometry.findsDimensions = true;
  geometry.shorthands = {{Length(span) - radius, radius}, {Length(span) / 2, radius}};
  setCrown(geometry, radius, radius);
  geometry.landmarks.push_back(geometry.landmarks.back().named(Length(span) / 2, radius));
  stated.state(geometry, "shape.semicircle"_phrase);
  const Point& a = geometry.axis.a().point;
  geometry.dimensions = {{DimensionLine::Kind::Horizontal, a, geometry.axis.b().point, span},
                         {DimensionLine::Kind::Vertical, a, {radius.value, radius.value}, radius}};
  return geometry;
}

/// The span, rise and radius of an arc on level supports.
using ArcDimensions = std::array<Quantity, 3>;

ArcDimensions fromAngle(const StatedDimensions& arc, const Formula& half, const OpenStep& step) {
  const auto& rise = arc.rises[0];
  step.say("circle.from_angle"_phrase);
  const Quantity radius = arc.radius ? *arc.radius
                                     : step.define("radius"_role, dim::length,
                                                   arc.span ? *arc.span / (2 * sin(half))
                                                            : required(rise) / (1 - cos(half)));
  return {arc.span ? *arc.span : step.define("span"_role, dim::length, 2 * radius * sin(half)),
          rise ? *rise : step.define("rise"_role, dim::length, radius * (1 - cos(half))), radius};
}

ArcDimensions fromChords(const StatedDimensions& arc, const OpenStep& step,
                         Conditions& conditions) {
  const auto& rise = arc.rises[0];
  const auto side = [&](const std::optional<Quantity>& known, const Name& name) {
    return known ? Formula(*known) : step.unknown(name, dim::length);
  };
  const Formula l = side(arc.span, "span"_role);
  const Formula h = side(rise, "rise"_role);
  const Formula r = side(arc.radius, "radius"_role);
  if (rise) {
    step.say(arc.span ? "circle.radius_by_chords"_phrase : "circle.span_by_chords"_phrase);
    step.add(Equation{(2 * r - h) * h, square(l / 2), {}});
  } else {
    step.say("circle.rise_by_triangle"_phrase);
  }
  if (arc.span && rise) {
    conditions.require((l / 2 - h).evaluate(), "circle.overhangs"_phrase);
    return {*arc.span, *rise, step.define("radius"_role, dim::length, square(l) / (8 * h) + h / 2)};
  }
  if (arc.span && arc.radius) {
    conditions.require((r - l / 2).evaluate(),
                       {"circle.radius_too_small"_phrase, {someLength(arc.span->value / 2)}});
    return {*arc.span, step.define("rise"_role, dim::length, r - sqrt(square(r) - square(l / 2))),
            *arc.radius};
  }
  if (!rise || !arc.radius) {
    throw Refused("shape.incomplete"_phrase);
  }
  conditions.require((r - h).evaluate(), "circle.overhangs"_phrase);
  return {step.define("span"_role, dim::length, 2 * sqrt((2 * r - h) * h)), *rise, *arc.radius};
}

void drawCircle(const Geometry& geometry, const Quantity& rise, const OpenStep& step) {
  const Axis& axis = geometry.axis;
  const Quantity& radius = geometry.radius.value();
  const Value half = geometry.span.value / 2;
  const Point centre{half, rise.value - radius.value};
  const Point middle{half, 0};
  using enum Guide::Style;
  step.add(FreeBodyFigure{
      .body = {axis.segment(0).curve()},
      .landmarks = {{"A", axis.a().point}, {"B", axis.b().point}, {"O", centre}},
      .construction = Construction{"caption.circle"_phrase,
                                   {{centre, axis.a().point, Thin, radius},
                                    {axis.a().point, middle, Thin, geometry.span / 2},
                                    {middle, centre, Thin, radius - rise},
                                    {middle, {half, rise.value}, Dashed, rise},
                                    {middle, axis.b().point, Dashed}}}});
}

Geometry levelCircle(const Shape& shape, const OpenStep& step, Conditions& conditions) {
  const StatedDimensions arc(shape, step.sheet());
  if (arc.angle) {
    conditions.require(Value::pi() - arc.angle->value, "circle.overhangs"_phrase);
  }
  const auto [span, rise, radius] =
      arc.angle ? fromAngle(arc, *arc.angle / 2, step) : fromChords(arc, step, conditions);
  const Formula depth = radius.value == rise.value ? Formula(0) : radius - rise;
  Geometry geometry = circle(step, span, 0, {span / 2, -depth}, radius, shape.angle);
  geometry.findsDimensions = !shape.span || !shape.rise;
  if (!depth.isNothing()) {
    drawCircle(geometry, rise, step);
  }
  setCrown(geometry, Length(span) / 2, rise);
  arc.state(geometry, "shape.circle"_phrase);
  return geometry;
}

Geometry circleThrough(const Shape& shape, const OpenStep& step, Conditions& conditions) {
  const ThreePoints points(shape, step.sheet());
  const Formula x1 = points.x1;
  const Formula y1 = leaf(points.y1);
  const Formula x2 = points.span;
  const Formula y2 = leaf(points.y2);
  const Formula twiceArea = x2 * y1 - x1 * y2;
  if (const int bulge = sign(twiceArea.evaluate()); bulge <= 0) {
    throw Refused(bulge == 0 ? "shape.points_in_line"_phrase : "shape.below_chord"_phrase);
  }
  const Formula far1 = square(x1) + squared(y1);
  const Formula far2 = square(x2) + squared(y2);
  const Formula xO = step.unknown("x"_role.sub("O"), dim::length);
  const Formula yO = step.unknown("y"_role.sub("O"), dim::length);
  step.say("circle.through"_phrase);
  step.add(Equation{2 * x1 * xO + 2 * y1 * yO, far1, {}});
  step.add(Equation{2 * x2 * xO + 2 * y2 * yO, far2, {}});
  // In numbers, the equations are solved in those that they show.
  const auto shown = [&](const Formula& term, Dimension dimension) {
    return term.hasSymbols() ? term : signedConstant(term.evaluate(), dimension);
  };
  const std::array one{shown(2 * x1, dim::number), shown(2 * y1, dim::number),
                       shown(far1, dim::area)};
  const std::array two{shown(2 * x2, dim::number), shown(2 * y2, dim::number),
                       shown(far2, dim::area)};
  step.say("circle.eliminate"_phrase, {yO});
  const Quantity centreX =
      step.define("x"_role.sub("O"), dim::length,
                  (two[2] * one[1] - one[2] * two[1]) / (two[0] * one[1] - one[0] * two[1]));
  const Quantity centreY =
      step.define("y"_role.sub("O"), dim::length, (one[2] - one[0] * centreX) / one[1]);
  conditions.require(-centreY.value, "circle.overhangs"_phrase);
  conditions.require(points.y2.value - centreY.value, "circle.overhangs"_phrase);
  const Quantity radius =
      step.define("radius"_role, dim::length, sqrt(square(centreX) + square(centreY)));
  Geometry geometry = circle(step, points.span, points.y2.value, {centreX, leaf(centreY)}, radius);
  points.mark(geometry, "shape.circle_through"_phrase);
  return geometry;
}

Geometry anyCircle(const Shape& shape, const OpenStep& step, Conditions& conditions) {
  if (shape.kind == ShapeKind::Semicircular) {
    return semicircle(shape, step);
  }
  if (!shape.through.empty()) {
    return circleThrough(shape, step, conditions);
  }
  if (CrownedCurve::isNeededBy(shape)) {
    const CrownedCurve curve(shape, step, conditions);
    Geometry geometry = circle(step, curve.span(), curve.heightOfB(),
                               {curve.run(), -(curve.radius() - curve.rise())}, curve.radius());
    curve.mark(geometry);
    return geometry;
  }
  return levelCircle(shape, step, conditions);
}

} // namespace

Geometry circularGeometry(const Shape& shape, Worksheet& sheet) {
  Conditions conditions;
  Geometry geometry = anyCircle(shape, sheet.group().open("circle.title"_phrase), conditions);
  geometry.implied = conditions.implied();
  return geometry;
}

} // namespace intrados
