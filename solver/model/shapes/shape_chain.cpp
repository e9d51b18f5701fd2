#include "solver/model/shapes/shape.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <algorithm>

namespace intrados {
namespace {

std::vector<Leg> legsOf(const Shape& shape) {
  if (shape.through.empty()) {
    return shape.legs;
  }
  if (!shape.through[0].x.isZero() || !shape.through[0].y.isZero()) {
    throw Refused("shape.not_from_origin"_phrase);
  }
  std::vector<Leg> legs;
  for (std::size_t index = 1; index < shape.through.size(); ++index) {
    legs.push_back({shape.through[index], {}, shape.origin});
  }
  return legs;
}

void requireOnward(const std::vector<Point>& points, const Point& to) {
  const Point& from = points.back();
  const int across = compareLengths(to.x, from.x);
  if (across < 0) {
    throw Refused({"chain.turns_back"_phrase, {nested(pointRemark(to))}});
  }
  if (across > 0) {
    return;
  }
  const int up = compareLengths(to.y, from.y);
  const Point& before = points[points.size() - std::min<std::size_t>(2, points.size())];
  if (up == 0 || (before.x == from.x && compareLengths(from.y, before.y) == -up)) {
    throw Refused({up == 0 ? "chain.repeated_point"_phrase : "chain.turns_back"_phrase,
                   {nested(pointRemark(to))}});
  }
}

/// Adds the arc's radius to `radii`, for the figure.
SegmentPtr arcBetween(const Point& from, const Point& to, const Value& radius, std::size_t number,
                      std::vector<DimensionLine>& radii, const OpenStep& shown) {
  requirePositive(radius, "what.radius"_phrase);
  const Quantity r = shown.sheet().given("radius"_role.sub(number), radius, dim::length);
  const Formula run(to.x - from.x, dim::length);
  const Formula climb = signedConstant(to.y - from.y, dim::length);
  // The centre of a quadrant or a semicircle is plain to see.
  const Value across = to.x - from.x;
  const bool isPlain = (across == radius && (to.y - from.y == radius || from.y - to.y == radius)) ||
                       (across == 2 * radius && to.y == from.y);
  const OpenStep step = isPlain ? shown.sheet().scratch() : shown;
  step.say("chain.arc_centre"_phrase, {nested(pointRemark(to)), r});
  const Quantity chord = step.define("chord"_role, dim::length, hypotenuse(run, climb));
  if (compareLengths(radius, chord.value / 2) < 0) {
    throw Refused({"circle.radius_too_small"_phrase, {someLength(chord.value / 2)}});
  }
  const Quantity offset =
      step.define("centre_offset"_role, dim::length, sqrt(square(r) - square(chord / 2)));
  const Quantity x =
      step.define("x"_role.sub("O").sub(number), dim::length,
                  Formula((from.x + to.x) / 2, dim::length) + leaf(offset) * climb / chord);
  const Quantity y =
      step.define("y"_role.sub("O").sub(number), dim::length,
                  signedConstant((from.y + to.y) / 2, dim::length) - leaf(offset) * run / chord);
  // Rounded coordinates can tilt an upright springing outward by a hair.
  const Value allowance = radius / 500;
  if (compareLengths(y.value, from.y + allowance) > 0 ||
      compareLengths(y.value, to.y + allowance) > 0) {
    throw Refused("chain.arc_overhangs"_phrase);
  }
  const Point centre{x.value, y.value};
  radii.push_back({DimensionLine::Kind::Radius, centre, from, r});
  const auto written = [&](const Quantity& coordinate) {
    return isPlain ? signedConstant(coordinate.value, dim::length) : leaf(coordinate);
  };
  return arcSegment({written(x), written(y)}, r, angleOnArc(centre, from), angleOnArc(centre, to));
}

/// The rise from its level end grows as the square of the distance from that end.
SegmentPtr parabolaBetween(const Point& from, const Point& to, Side vertex) {
  if (from.x == to.x || from.y == to.y) {
    throw Refused("chain.parabola_is_straight"_phrase);
  }
  const Point& level = vertex == Side::Left ? from : to;
  const Formula run(to.x - from.x, dim::length);
  const Formula climb = signedConstant((vertex == Side::Left ? to : from).y - level.y, dim::length);
  const Formula top = signedConstant(level.y, dim::length);
  const Formula middle(level.x, dim::length);
  const auto reach = [=](const Formula& x) {
    return vertex == Side::Left ? x - middle : middle - x;
  };
  return graphSegment(
      from.x, to.x, [=](const Formula& x) { return top + climb * square(reach(x)) / square(run); },
      [=](const Formula& x) {
        return 2 * (vertex == Side::Left ? climb : -climb) * reach(x) / square(run);
      });
}

void dimensionCorners(Geometry& geometry, const std::vector<Point>& points) {
  constexpr std::size_t mostDimensioned = 9;
  if (points.size() > mostDimensioned) {
    return;
  }
  std::vector<Value> heights{0};
  for (std::size_t index = 1; index < points.size(); ++index) {
    const Point& corner = points[index];
    const Value run = corner.x - points[index - 1].x;
    if (!run.isZero() && run != geometry.span.value) {
      geometry.dimensions.push_back(
          {DimensionLine::Kind::Horizontal, points[index - 1], corner, someLength(run)});
    }
    if (std::ranges::find(heights, corner.y) == heights.end()) {
      heights.push_back(corner.y);
      const Value height = knownSign(corner.y) == -1 ? -corner.y : corner.y;
      geometry.dimensions.push_back(
          {DimensionLine::Kind::Vertical, points[0], corner, someLength(height)});
    }
  }
}

} // namespace

Geometry chainGeometry(const Shape& shape, Worksheet& sheet) {
  const OpenStep step = sheet.group().open("axis.title"_phrase);
  std::vector<Point> points{{0, 0}};
  std::vector<SegmentPtr> segments;
  std::vector<Remark> members;
  std::vector<DimensionLine> radii;
  for (const Leg& leg : legsOf(shape)) {
    blaming(leg.origin, [&] {
      requireOnward(points, leg.to);
      segments.push_back(
          leg.radius   ? arcBetween(points.back(), leg.to, *leg.radius, points.size(), radii, step)
          : leg.vertex ? parabolaBetween(points.back(), leg.to, *leg.vertex)
                       : straightSegment(points.back(), leg.to));
    });
    points.push_back(leg.to);
    const Remark end = pointRemark(leg.to);
    if (leg.radius) {
      members.push_back({"chain.arc"_phrase,
                         {nested(end), sheet.given("radius"_role.sub(points.size() - 1),
                                                   *leg.radius, dim::length)}});
    } else if (leg.vertex) {
      members.push_back({leg.vertex == Side::Left ? "chain.parabola_level_at_start"_phrase
                                                  : "chain.parabola_level_at_end"_phrase,
                         {nested(end)}});
    } else {
      members.push_back({shape.legs.empty() ? "item"_phrase : "chain.line"_phrase, {nested(end)}});
    }
  }
  requirePositive(points.back().x, "what.span"_phrase);
  Geometry geometry(Axis(std::move(segments), points),
                    sheet.given("span"_role, points.back().x, dim::length), step);
  if (shape.through.size() == 3) {
    geometry.middle = geometry.axis.junctions()[1];
  }
  geometry.isChain = true;
  dimensionCorners(geometry, points);
  geometry.dimensions.insert(geometry.dimensions.end(), radii.begin(), radii.end());
  geometry.description = {shape.legs.empty() ? "shape.polygon"_phrase : "shape.compound"_phrase,
                          {members, geometry.span}};
  return geometry;
}

void letterCorners(Geometry& geometry, const std::optional<Station>& hinge) {
  Axis& axis = geometry.axis;
  if (!geometry.isChain || axis.size() > cornerLetters.size() + 1) {
    return;
  }
  auto& members = std::get<std::vector<Remark>>(geometry.description.details.front());
  std::size_t used = 0;
  for (std::size_t index = 1; index <= axis.size(); ++index) {
    const Point corner = axis.junctions()[index].point;
    if (index < axis.size()) {
      axis.letter(
          {hinge && hinge->point == corner ? "C" : std::string(1, cornerLetters[used++]), corner});
    }
    Detail& end = members[index - 1].details.front();
    end = nested({"point.lettered"_phrase, {axis.letterAt(corner).value(), end}});
  }
}

} // namespace intrados
