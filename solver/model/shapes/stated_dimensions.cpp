#include "solver/model/shapes/stated_dimensions.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"

namespace intrados {
namespace {

const std::vector<Point>& threePointsOf(const Shape& shape) {
  const std::vector<Point>& points = shape.through;
  if (points.size() != 3) {
    throw Refused("shape.three_points"_phrase);
  }
  if (!points[0].x.isZero() || !points[0].y.isZero()) {
    throw Refused("shape.not_from_origin"_phrase);
  }
  if (compareLengths(points[1].x, 0) <= 0 || compareLengths(points[1].x, points[2].x) >= 0) {
    throw Refused("shape.points_out_of_order"_phrase);
  }
  return points;
}

} // namespace

void requirePositiveDimensions(const Shape& shape) {
  const Phrase rise = kindOf(shape).word("what.rise"_phrase);
  if (kindOf(shape).ordinate == Scalar::Height && shape.rise && shape.rise->isZero()) {
    throw Refused("shape.no_rise"_phrase);
  }
  Faults faults;
  for (const auto& dimension :
       {std::pair{shape.span, "what.span"_phrase}, std::pair{shape.rise, rise},
        std::pair{shape.riseFromA, rise}, std::pair{shape.riseFromB, rise},
        std::pair{shape.radius, "what.radius"_phrase}, std::pair{shape.angle, "what.angle"_phrase},
        std::pair{shape.crownAt, "what.crown_place"_phrase}}) {
    if (const auto& value = dimension.first) {
      faults.attempt(shape.origin, [&] { requirePositive(*value, dimension.second); });
    }
  }
  faults.throwIfAny();
}

Quantity stated(const Worksheet& sheet, const Name& name, const std::optional<Value>& value) {
  if (!value) {
    throw Refused("shape.incomplete"_phrase);
  }
  return sheet.given(name, *value, dim::length);
}

void setCrown(Geometry& geometry, const Length& x, const Quantity& rise) {
  const Station at =
      geometry.axis.atX(x.value()).named(x, Length(rise) * geometry.kind->thrustSign);
  geometry.landmarks.push_back(at);
  geometry.dimensions.push_back(
      {DimensionLine::Kind::Vertical, geometry.axis.a().point, at.point, rise});
  geometry.findCrown = [=, working = geometry.working,
                        derived = geometry.findsDimensions](const Page& user) {
    if (derived) {
      user.needs(working);
    }
    const Formula across = x.formula();
    const bool named = across.kind() == Formula::Kind::Named;
    return Crown{
        at, named ? across.quantity() : Quantity{"run"_role.sub(1), at.point.x, dim::length}, rise};
  };
}

void setCrownBetweenLevels(Geometry& geometry, const Quantity& x, const Quantity& aboveA,
                           const Quantity& aboveB, const std::optional<Quantity>& toB) {
  geometry.findsDimensions = true;
  setCrown(geometry, x, aboveA);
  const Length span = geometry.span;
  geometry.shorthands.emplace_back(
      span - x,
      toB ? *toB : geometry.working.define("run"_role.sub(2), dim::length, geometry.span - x));
  markRiseFromB(geometry, aboveA, aboveB);
}

void markRiseFromB(Geometry& geometry, const Quantity& aboveA, const Quantity& aboveB) {
  geometry.axis.nameB(geometry.span, (Length(aboveA) - aboveB) * geometry.kind->thrustSign);
  const Point top = geometry.dimensions.back().to;
  geometry.dimensions.push_back(
      {DimensionLine::Kind::Vertical, geometry.axis.b().point, top, aboveB});
}

ThreePoints::ThreePoints(const Shape& shape, const Worksheet& sheet)
    : x1(stated(sheet, "x"_role.sub(1), threePointsOf(shape)[1].x)),
      y1(stated(sheet, "y"_role.sub(1), shape.through[1].y)),
      span(stated(sheet, "span"_role, shape.through[2].x)),
      y2(stated(sheet, "y"_role.sub("B"), shape.through[2].y)) {}

void ThreePoints::mark(Geometry& geometry, Phrase phrase) const {
  const Point middle{x1.value, y1.value};
  const Point& a = geometry.axis.a().point;
  geometry.axis.nameB(span, y2);
  geometry.middle = geometry.axis.atX(x1.value).named(x1, y1);
  geometry.landmarks.push_back(*geometry.middle);
  geometry.description = {phrase, {x1, y1, span, y2}};
  geometry.dimensions.push_back({DimensionLine::Kind::Horizontal, a, middle, x1});
  for (const auto& [height, point] :
       {std::pair{y1, middle}, std::pair{y2, geometry.axis.b().point}}) {
    if (!height.value.isZero()) {
      const Quantity label = knownSign(height.value) == -1 ? someLength(-height.value) : height;
      geometry.dimensions.push_back({DimensionLine::Kind::Vertical, a, point, label});
    }
  }
}

Remark pointRemark(const Point& point) {
  return {"point"_phrase, {someLength(point.x), someLength(point.y)}};
}

} // namespace intrados
