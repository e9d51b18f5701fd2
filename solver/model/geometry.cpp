#include "solver/model/geometry.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/calculus.hpp"
#include "solver/model/shapes/shape.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <algorithm>
#include <stdexcept>

namespace intrados {
namespace {

Crown searchForCrown(const Geometry& geometry, const OpenStep& user) {
  const Axis& axis = geometry.axis;
  const std::vector<Station> turns = axis.turnsBetween(axis.a(), axis.b());
  const int outward = geometry.kind->thrustSign;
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

  const Station& top = turns[first];
  if (last != first || axis.parameter(top) == axis.segmentOf(top).curve().from ||
      first + 1 == turns.size()) {
    // A corner, or the middle of a level top, is read straight from the points.
    const Value x = (top.point.x + turns[last].point.x) / 2;
    user.needs(geometry.findsEquation ? geometry.working : user.sheet().scratch());
    return {last == first ? top : axis.atX(x), Quantity{"run"_role.sub(1), x, dim::length},
            Quantity{geometry.kind->rise, outward * top.point.y, dim::length}};
  }
  const OpenStep step = user.open(geometry.kind->word("crown.title"_phrase));
  step.needs(geometry.working);
  const Segment& segment = axis.segmentOf(top);
  // The top of an arc is above its centre.
  if (segment.runsWithX()) {
    step.say("crown.where_level"_phrase);
    step.add(Derivative{"y"_role, segment.variable(),
                        derivative(segment.curve().y, segment.curve().variable)});
  } else {
    step.say("crown.over_centre"_phrase);
  }
  const Quantity x = step.define("run"_role.sub(1), dim::length, Formula(top.point.x, dim::length));
  const Formula height = segment.height(x);
  return {top, x,
          step.define(geometry.kind->rise.in(Case::Greatest), dim::length,
                      geometry.kind->turned(height))};
}

} // namespace

Geometry::Geometry(Axis line, Quantity width, const OpenStep& steps)
    : axis(std::move(line)), span(std::move(width)), working(steps) {
  axis.nameB(span, axis.b().y());
  dimensions.push_back({DimensionLine::Kind::Horizontal, axis.a().point, axis.b().point, span});
}

Formula Geometry::written(const Length& length) const {
  for (const auto& [meaning, name] : shorthands) {
    if (length.isSameAs(meaning) || length.isSameAs(-meaning)) {
      return length.isSameAs(meaning) ? Formula(name) : -name;
    }
  }
  return length.formula();
}

Station Geometry::at(const Length& x) const {
  const auto landmark =
      std::ranges::find_if(landmarks, [&](const Station& known) { return known.x().isSameAs(x); });
  if (landmark != landmarks.end()) {
    return *landmark;
  }
  const Station place = axis.atX(x.value());
  return place.names || place.point.x.isZero() || x.isSameAs(place.x()) ? place
                                                                        : place.named(x, place.y());
}

const Crown& Geometry::crown(const OpenStep& user) const {
  return crown_.get(user, [&](const OpenStep& group) {
    return findCrown ? findCrown(group) : searchForCrown(*this, group);
  });
}

Geometry levelLine(const Quantity& span, Worksheet& sheet) {
  const Point b{span.value, 0};
  return {Axis({straightSegment({}, b)}, {{}, b}), span, sheet.group()};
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
    case ShapeKind::Parabolic:
    case ShapeKind::Cable:
      return parabolicGeometry(shape, sheet);
    case ShapeKind::Unstated:
      return unstatedGeometry(shape, sheet);
    case ShapeKind::Funicular:
    case ShapeKind::Trussed:
      break;
    }
    throw std::logic_error("this shape has no axis that its dimensions fix");
  });
}

} // namespace intrados
