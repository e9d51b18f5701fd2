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

Quantity required(const std::optional<Quantity>& dimension) {
  if (!dimension) {
    throw Refused("shape.incomplete"_phrase);
  }
  return *dimension;
}

StatedDimensions::StatedDimensions(const Shape& shape, const Worksheet& sheet)
    : riseIsAtMidspan(shape.rise && !shape.levelOfB && !shape.crownAt) {
  const StructureKind& kind = kindOf(shape);
  const auto take = [&](const std::optional<Value>& value, const Name& name,
                        Dimension dimension = dim::length) {
    return value ? std::optional(sheet.given(name, *value, dimension)) : std::nullopt;
  };
  span = take(shape.span, "span"_role);
  rises[0] = take(shape.rise ? shape.rise : shape.riseFromA,
                  riseIsAtMidspan ? kind.rise : kind.rise.sub(1));
  rises[1] = take(shape.riseFromB, kind.rise.sub(2));
  radius = take(shape.radius, "radius"_role);
  angle = take(shape.angle, "arc_angle"_role, dim::angle);
  crownAt = take(shape.crownAt, "run"_role.sub(1));
  const bool onlyTwo = crownAt && !span && !rises[1] && radius.has_value() != rises[0].has_value();
  if (shape.levelOfB && !shape.levelOfB->isZero()) {
    const int sense = knownSign(*shape.levelOfB).value_or(1);
    level = take(sense < 0 ? -*shape.levelOfB : *shape.levelOfB, "level"_role);
    heightOfB = Length(level.value()) * sense;
  } else if (rises[0] && rises[1]) {
    heightOfB = (Length(*rises[0]) - *rises[1]) * kind.thrustSign;
  } else if (shape.levelOfB || shape.thrust || onlyTwo) {
    heightOfB = Length();
  }
}

void StatedDimensions::state(Geometry& geometry, Phrase sentence, Phrase ofRise) const {
  const StructureKind& kind = *geometry.kind;
  const Point a = geometry.axis.a().point;
  const Point b = geometry.axis.b().point;
  const Point crown = geometry.landmarks.empty() ? a : geometry.landmarks.back().point;
  std::vector<Remark> givens;
  geometry.dimensions.clear();
  const auto show = [&](const std::optional<Quantity>& given, Phrase phrase,
                        DimensionLine::Kind line, const Point& from, const Point& to) {
    if (given) {
      givens.push_back({kind.word(phrase), {*given}});
      geometry.dimensions.push_back({line, from, to, *given});
    }
  };
  using enum DimensionLine::Kind;
  show(span, "given.span"_phrase, Horizontal, a, b);
  show(crownAt, "given.crown_at"_phrase, Horizontal, a, crown);
  show(rises[0], riseIsAtMidspan ? ofRise : "given.crown_above_a"_phrase, Vertical, a, crown);
  show(rises[1], "given.crown_above_b"_phrase, Vertical, b, crown);
  show(radius, "given.radius"_phrase, Radius,
       {crown.x, crown.y - radius.value_or(Quantity()).value}, a);
  if (angle) {
    givens.push_back({"given.angle"_phrase, {*angle}});
  }
  show(level, knownSign(b.y) == -1 ? "given.b_below"_phrase : "given.b_above"_phrase, Vertical, a,
       b);
  if (span && rises[0] && rises[1]) {
    givens = {{kind.word("given.span_and_rises"_phrase), {*span, *rises[0], *rises[1]}}};
  } else if (heightOfB && !level && !(rises[0] && rises[1])) {
    givens.emplace_back("given.level_supports"_phrase);
  }
  if (heightOfB) {
    geometry.axis.nameB(geometry.span, *heightOfB);
  }
  geometry.description = {kind.word(sentence), {givens}};
}

void setCrown(Geometry& geometry, const Length& x, const Quantity& rise) {
  const Station at =
      geometry.axis.atX(x.value()).named(x, Length(rise) * geometry.kind->thrustSign);
  geometry.landmarks.push_back(at);

  geometry.findCrown = [=, working = geometry.working,
                        derived = geometry.findsDimensions](const OpenStep& user) {
    if (derived) {
      user.needs(working);
    }
    const Formula across = x.formula();
    const bool named = across.kind() == Formula::Kind::Named;
    return Crown{
        at, named ? across.quantity() : Quantity{"run"_role.sub(1), at.point.x, dim::length}, rise};
  };
}

ThreePoints::ThreePoints(const Shape& shape, const Worksheet& sheet)
    : x1(sheet.given("x"_role.sub(1), threePointsOf(shape)[1].x, dim::length)),
      y1(sheet.given("y"_role.sub(1), shape.through[1].y, dim::length)),
      span(sheet.given("span"_role, shape.through[2].x, dim::length)),
      y2(sheet.given("y"_role.sub("B"), shape.through[2].y, dim::length)) {}

void ThreePoints::mark(Geometry& geometry, Phrase phrase) const {
  const Point middle{x1.value, y1.value};
  const Point& a = geometry.axis.a().point;
  geometry.axis.nameB(span, y2);
  geometry.middle = geometry.axis.atX(x1.value).named(x1, y1);
  geometry.landmarks.push_back(*geometry.middle);
  const Remark level =
      y2.value.isZero() ? Remark("ends.level"_phrase) : Remark("ends.unequal"_phrase, {y2});
  geometry.description = {geometry.kind->word(phrase), {x1, y1, span, nested(level)}};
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
