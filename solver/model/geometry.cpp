#include "solver/model/geometry.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/calculus.hpp"
#include "solver/model/shapes/shapes.hpp"

namespace intrados {
namespace {

Crown searchForCrown(const Geometry& geometry, const Page& user) {
  const Axis& axis = geometry.axis;
  const std::vector<Station> turns = axis.turnsBetween(axis.a(), axis.b());
  const int outward = geometry.hangs ? -1 : 1;
  // A and B come last, as a symbolic crown may be known to beat them when they have no order.
  std::size_t first = turns.size() > 2 ? 1 : 0;
  const auto beats = [&](std::size_t index) {
    return outward * compareLengths(turns[index].point.y, turns[first].point.y) > 0;
  };
  for (std::size_t index = first + 1; index < turns.size(); ++index) {
    first = beats(index) ? index : first;
  }
  first = beats(0) ? 0 : first;
  std::size_t last = first;
  while (last + 1 < turns.size() && turns[last + 1].point.y == turns[first].point.y) {
    ++last;
  }

  const Page page = user.open(geometry.hangs ? "lowest.title"_phrase : "crown.title"_phrase);
  page.needs(geometry.working);
  Station at = turns[first];
  Formula x(at.point.x, dim::length);
  Formula y(at.point.y, dim::length);
  if (last != first) {
    page.say("crown.level_top"_phrase);
    x = (x + Formula(turns[last].point.x, dim::length)) / 2;
    at = axis.atX(x.evaluate());
  } else if (axis.parameter(at) == axis.segmentOf(at).curve().from || first + 1 == turns.size()) {
    page.say("crown.at_corner"_phrase);
  } else {
    const Segment& segment = axis.segmentOf(at);
    page.say("crown.where_level"_phrase);
    page.add(Derivative{"y", segment.variable(),
                        derivative(segment.curve().y, segment.curve().variable)});
    const Quantity crownX = page.define("l_1", dim::length, x);
    const Formula height = segment.height(crownX);
    return {at, crownX, page.define("h_max", dim::length, geometry.hangs ? -height : height)};
  }
  const Quantity crownX = page.define("l_1", dim::length, x);
  return {at, crownX,
          page.define("h_max", dim::length, Formula(outward * at.point.y, dim::length))};
}

} // namespace

Geometry::Geometry(Axis line, Quantity width, const Page& steps)
    : axis(std::move(line)), span(std::move(width)), working(steps) {
  ruler.addAcross(span);
  ruler.addAcross(span / 2);
  dimensions.push_back({DimensionLine::Kind::Horizontal, axis.a().point, axis.b().point, span});
}

const Crown& Geometry::crown(const Page& user) const {
  return crown_.get(user, [&](const Page& group) {
    return findCrown ? findCrown(group) : searchForCrown(*this, group);
  });
}

Geometry buildGeometry(const Shape& shape, Worksheet& sheet) {
  return blaming(shape.origin, [&] {
    requirePositiveDimensions(shape);
    switch (shape.kind) {
    case ShapeKind::Circular:
    case ShapeKind::Semicircular:
      return circularGeometry(shape, sheet);
    case ShapeKind::Elliptical:
      return ellipticalGeometry(shape, sheet);
    case ShapeKind::Polygonal:
    case ShapeKind::Compound:
      return chainGeometry(shape, sheet);
    case ShapeKind::Curved:
      return curvedGeometry(shape, sheet);
    default:
      return parabolicGeometry(shape, sheet);
    }
  });
}

} // namespace intrados
