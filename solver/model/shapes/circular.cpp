#include "solver/model/shapes/circular.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/model/segments/round.hpp"
#include "solver/model/shapes/crowned.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <array>

namespace intrados {
namespace {

Geometry circle(const Page& page, const Quantity& span, const Value& heightOfB,
                const Coordinates& centre, const Quantity& radius,
                const std::optional<Value>& subtended = {}) {
  const Point middle{centre.x.evaluate(), centre.y.evaluate()};
  const Point b{span.value, heightOfB};
  const Value from = subtended ? (Value::pi() - *subtended) / 2 : angleOnArc(middle, {0, 0});
  const Value to = heightOfB.isZero() ? Value::pi() - from : angleOnArc(middle, b);
  Geometry geometry(Axis({arcSegment(centre, radius, from, to)}, {{0, 0}, b}), span, page);
  geometry.radius = radius;
  return geometry;
}

Geometry semicircle(const Shape& shape, const Page& page) {
  const Worksheet& sheet = page.sheet();
  page.say("circle.semicircle"_phrase);
  const Quantity radius = shape.radius ? stated(sheet, "radius"_role, shape.radius)
                                       : page.define("radius"_role, dim::length,
                                                     stated(sheet, "span"_role, shape.span) / 2);
  const Quantity span = shape.radius ? page.define("span"_role, dim::length, 2 * radius)
                                     : stated(sheet, "span"_role, shape.span);
  Geometry geometry = circle(page, span, 0, {radius, 0}, radius, Value::pi());
  geometry.findsDimensions = true;
  geometry.shorthands = {{Length(span) - radius, radius}, {Length(span) / 2, radius}};
  setCrown(geometry, radius, radius);
  geometry.landmarks.push_back(geometry.landmarks.back().named(Length(span) / 2, radius));
  geometry.description = {"shape.semicircle"_phrase,
                          {nested(shape.radius ? Remark("given.radius"_phrase, {radius})
                                               : Remark("given.span"_phrase, {span}))}};
  return geometry;
}

/// The span, rise and radius of an arc on level supports, from any two of them and the angle.
struct LevelArc {
  std::optional<Quantity> span;
  std::optional<Quantity> rise;
  std::optional<Quantity> radius;
};

Quantity radiusFromAngle(const LevelArc& arc, const Formula& half, const Page& page) {
  if (arc.radius) {
    return *arc.radius;
  }
  if (arc.span) {
    return page.define("radius"_role, dim::length, *arc.span / (2 * sin(half)));
  }
  if (!arc.rise) {
    throw Refused("shape.incomplete"_phrase);
  }
  return page.define("radius"_role, dim::length, *arc.rise / (1 - cos(half)));
}

using ArcDimensions = std::array<Quantity, 3>;

ArcDimensions fromAngle(const LevelArc& arc, const Quantity& angle, const Page& page) {
  page.say("circle.from_angle"_phrase);
  const Formula half = angle / 2;
  const Quantity radius = radiusFromAngle(arc, half, page);
  return {arc.span ? *arc.span : page.define("span"_role, dim::length, 2 * radius * sin(half)),
          arc.rise ? *arc.rise : page.define("rise"_role, dim::length, radius * (1 - cos(half))),
          radius};
}

ArcDimensions fromChords(const LevelArc& arc, const Page& page, Conditions& conditions) {
  const auto side = [&](const std::optional<Quantity>& known, const Name& name) {
    return known ? Formula(*known) : page.unknown(name, dim::length);
  };
  const Formula l = side(arc.span, "span"_role);
  const Formula h = side(arc.rise, "rise"_role);
  const Formula r = side(arc.radius, "radius"_role);
  page.say("circle.chords"_phrase);
  page.add(Equation{square(r), square(l / 2) + square(r - h), {}});
  page.say("circle.chords_gathered"_phrase);
  page.add(Equation{(2 * r - h) * h, square(l / 2), {}});
  if (arc.span && arc.rise) {
    conditions.require((l / 2 - h).evaluate(), "circle.overhangs"_phrase);
    return {*arc.span, *arc.rise,
            page.define("radius"_role, dim::length, square(l) / (8 * h) + h / 2)};
  }
  if (arc.span && arc.radius) {
    conditions.require((r - l / 2).evaluate(),
                       {"circle.radius_too_small"_phrase, {someLength(arc.span->value / 2)}});
    return {*arc.span, page.define("rise"_role, dim::length, r - sqrt(square(r) - square(l / 2))),
            *arc.radius};
  }
  if (!arc.rise || !arc.radius) {
    throw Refused("shape.incomplete"_phrase);
  }
  conditions.require((r - h).evaluate(), "circle.overhangs"_phrase);
  return {page.define("span"_role, dim::length, 2 * sqrt((2 * r - h) * h)), *arc.rise, *arc.radius};
}

void drawCircle(const Geometry& geometry, const Quantity& rise, const Page& page) {
  const Axis& axis = geometry.axis;
  const Quantity& radius = geometry.radius.value();
  const Value half = geometry.span.value / 2;
  const Point centre{half, rise.value - radius.value};
  const Point middle{half, 0};
  using enum Guide::Style;
  page.add(FreeBodyFigure{
      .body = {axis.segment(0).curve()},
      .landmarks = {{"A", axis.a().point}, {"B", axis.b().point}, {"O", centre}},
      .construction = Construction{"caption.circle"_phrase,
                                   {{centre, axis.a().point, Thin, radius},
                                    {axis.a().point, middle, Thin, geometry.span / 2},
                                    {middle, centre, Thin, radius - rise},
                                    {middle, {half, rise.value}, Dashed, rise},
                                    {middle, axis.b().point, Dashed}}}});
}

Geometry levelCircle(const Shape& shape, const Page& page, Conditions& conditions) {
  std::vector<Remark> givens;
  const auto take = [&](const std::optional<Value>& value, const Name& name, Dimension dimension,
                        Phrase phrase) -> std::optional<Quantity> {
    if (!value) {
      return {};
    }
    Quantity quantity = page.sheet().given(name, *value, dimension);
    givens.push_back({phrase, {quantity}});
    return quantity;
  };
  const LevelArc arc{take(shape.span, "span"_role, dim::length, "given.span"_phrase),
                     take(shape.rise, "rise"_role, dim::length, "given.rise"_phrase),
                     take(shape.radius, "radius"_role, dim::length, "given.radius"_phrase)};
  const auto angle = take(shape.angle, "arc_angle"_role, dim::angle, "given.angle"_phrase);
  if (angle) {
    conditions.require(Value::pi() - angle->value, "circle.overhangs"_phrase);
  }
  const auto [span, rise, radius] =
      angle ? fromAngle(arc, *angle, page) : fromChords(arc, page, conditions);
  const Formula depth = radius.value == rise.value ? Formula(0) : radius - rise;
  Geometry geometry = circle(page, span, 0, {span / 2, -depth}, radius, shape.angle);
  geometry.findsDimensions = !arc.span || !arc.rise;
  if (!depth.isNothing()) {
    drawCircle(geometry, rise, page);
  }
  setCrown(geometry, Length(span) / 2, rise);
  // The figure states the problem, so it shows no dimension that is yet to be found.
  std::erase_if(geometry.dimensions, [&](const DimensionLine& line) {
    return line.kind == DimensionLine::Kind::Horizontal ? !arc.span : !arc.rise;
  });
  if (arc.radius) {
    geometry.dimensions.push_back(
        {DimensionLine::Kind::Radius, {span.value / 2, -depth.evaluate()}, {0, 0}, radius});
  }
  geometry.description = {"shape.circle"_phrase, {givens}};
  return geometry;
}

Geometry circleBetweenLevels(const Shape& shape, const Page& page, Conditions& conditions) {
  const Quantity span = stated(page.sheet(), "span"_role, shape.span);
  const Quantity h1 = stated(page.sheet(), "rise"_role.sub(1), shape.riseFromA);
  const Quantity h2 = stated(page.sheet(), "rise"_role.sub(2), shape.riseFromB);
  const Formula r = page.unknown("radius"_role, dim::length);
  const Formula unknownL1 = page.unknown("run"_role.sub(1), dim::length);
  page.say("circle.levels"_phrase);
  page.add(Equation{(2 * r - h1) * h1, square(unknownL1), {}});
  page.add(Equation{(2 * r - h2) * h2, square(span - unknownL1), {}});
  page.say("circle.levels_solved"_phrase);
  const Quantity l1 = page.define("run"_role.sub(1), dim::length, runToCrownOfCircle(span, h1, h2));
  conditions.require(l1.value - h1.value, "circle.overhangs"_phrase);
  conditions.require(span.value - l1.value - h2.value, "circle.overhangs"_phrase);
  const Quantity radius =
      page.define("radius"_role, dim::length, (square(l1) + square(h1)) / (2 * h1));
  Geometry geometry = circle(page, span, h1.value - h2.value, {l1, -(radius - h1)}, radius);
  setCrownBetweenLevels(geometry, l1, h1, h2);
  geometry.description = {"shape.circle_levels"_phrase, {span, h1, h2}};
  return geometry;
}

Geometry circleThrough(const Shape& shape, const Page& page, Conditions& conditions) {
  const ThreePoints points(shape, page.sheet());
  const Formula x1 = points.x1;
  const Formula y1 = leaf(points.y1);
  const Formula x2 = points.span;
  const Formula y2 = leaf(points.y2);
  const Formula twiceArea = x2 * y1 - x1 * y2;
  if (const int bulge = sign(twiceArea.evaluate()); bulge <= 0) {
    throw Refused(bulge == 0 ? "shape.points_in_line"_phrase : "shape.below_chord"_phrase);
  }
  const Formula far1 = square(x1) + y1 * y1;
  const Formula far2 = square(x2) + y2 * y2;
  const Formula xO = page.unknown("x"_role.sub("O"), dim::length);
  const Formula yO = page.unknown("y"_role.sub("O"), dim::length);
  page.say("circle.through"_phrase);
  page.add(Equation{2 * x1 * xO + 2 * y1 * yO, far1, {}});
  page.add(Equation{2 * x2 * xO + 2 * y2 * yO, far2, {}});
  const Quantity centreX =
      page.define("x"_role.sub("O"), dim::length, (far2 * y1 - far1 * y2) / (2 * twiceArea));
  const Quantity centreY =
      page.define("y"_role.sub("O"), dim::length, (far1 * x2 - far2 * x1) / (2 * twiceArea));
  conditions.require(-centreY.value, "circle.overhangs"_phrase);
  conditions.require(points.y2.value - centreY.value, "circle.overhangs"_phrase);
  const Quantity radius =
      page.define("radius"_role, dim::length, sqrt(square(centreX) + square(centreY)));
  Geometry geometry = circle(page, points.span, points.y2.value, {centreX, leaf(centreY)}, radius);
  points.mark(geometry, "shape.circle_through"_phrase);
  return geometry;
}

Geometry anyCircle(const Shape& shape, const Page& page, Conditions& conditions) {
  if (shape.kind == ShapeKind::Semicircular) {
    return semicircle(shape, page);
  }
  if (!shape.through.empty()) {
    return circleThrough(shape, page, conditions);
  }
  if (CrownedCurve::isNeededBy(shape)) {
    const CrownedCurve curve(shape, page, conditions);
    Geometry geometry = circle(page, curve.span(), curve.heightOfB(),
                               {curve.run(), -(curve.radius() - curve.rise())}, curve.radius());
    curve.mark(geometry);
    return geometry;
  }
  return shape.riseFromA ? circleBetweenLevels(shape, page, conditions)
                         : levelCircle(shape, page, conditions);
}

} // namespace

Geometry circularGeometry(const Shape& shape, Worksheet& sheet) {
  Conditions conditions;
  Geometry geometry = anyCircle(shape, sheet.group().open("circle.title"_phrase), conditions);
  geometry.implied = conditions.implied();
  return geometry;
}

} // namespace intrados
