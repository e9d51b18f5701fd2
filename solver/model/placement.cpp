#include "solver/model/placement.hpp"

#include "solver/math/order.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <algorithm>

namespace intrados {

Station Placement::locate(const Position& position, const OpenStep& user) const {
  switch (position.kind) {
  case Position::Kind::FromA:
    break;
  case Position::Kind::FromB:
    return atX(Length(geometry_->span) - Length(position.value));
  case Position::Kind::FromCrown: {
    const Station& crown = geometry_->crown(user).at;
    return position.value.isZero() ? crown : atX(crown.x() + Length(position.value));
  }
  case Position::Kind::Hinge:
    if (!hinge_) {
      throw Refused("position.no_hinge"_phrase);
    }
    return *hinge_;
  case Position::Kind::OnAxis: {
    const Point point{position.value, position.height};
    requireWithinSpan(point.x);
    if (const auto station = geometry_->axis.atPoint(point)) {
      return *station;
    }
    throw Refused({"position.off_axis"_phrase, {nested(pointRemark(point)), someLength(point.x)}});
  }
  case Position::Kind::Joint:
    throw Refused("ask.only_of_truss"_phrase);
  case Position::Kind::Corner:
    return atCorner(std::string(1, letterOfCorner(position)));
  case Position::Kind::Angle:
    user.needs(geometry_->working);
    return atAngle(position.value);
  }
  return atX(Length(position.value));
}

std::pair<Station, Station> Placement::locate(const Range& range, const OpenStep& user) const {
  const Axis& axis = geometry_->axis;
  switch (range.kind) {
  case Range::Kind::Whole:
    break;
  case Range::Kind::LeftHalf:
    return {axis.a(), atX(Length(geometry_->span) / 2)};
  case Range::Kind::RightHalf:
    return {atX(Length(geometry_->span) / 2), axis.b()};
  case Range::Kind::Segment:
    if (range.segment < 1 || range.segment > axis.size()) {
      throw Refused({"position.no_such_segment"_phrase, {static_cast<std::int64_t>(axis.size())}});
    }
    return {axis.junctions()[range.segment - 1], axis.junctions()[range.segment]};
  case Range::Kind::Between:
    return {locate(range.from, user), locate(range.to, user)};
  }
  return {axis.a(), axis.b()};
}

void Placement::requireWithinSpan(const Value& x) const {
  if (compareLengths(x, 0) < 0 || compareLengths(x, geometry_->span.value) > 0) {
    throw Refused({"position.off_span"_phrase, {someLength(x), someLength(geometry_->span.value)}});
  }
}

Station Placement::atX(const Length& x) const {
  requireWithinSpan(x.value());
  return geometry_->at(x);
}

Station Placement::atCorner(const Name& letter) const {
  const Axis& axis = geometry_->axis;
  std::vector<Remark> letters{{"item"_phrase, {Name("A")}}};
  for (const Landmark& corner : axis.letters()) {
    if (corner.name == letter) {
      return *std::ranges::find(axis.junctions(), corner.at, &Station::point);
    }
    letters.push_back({"item"_phrase, {corner.name}});
  }
  letters.push_back({"item"_phrase, {Name("B")}});
  throw Refused({"position.no_such_corner"_phrase, {letter, letters}});
}

Station Placement::atAngle(const Value& angle) const {
  if (!geometry_->radius) {
    throw Refused("position.angle_needs_circle"_phrase);
  }
  const Curve& arc = geometry_->axis.segment(0).curve();
  const auto someAngle = [](const Value& value) { return Quantity{{}, value, dim::angle}; };
  const auto after = [&](const Value& limit) {
    if (const auto known = knownSign(angle - limit)) {
      return *known;
    }
    throw Refused({"order.unknown"_phrase, {someAngle(angle), someAngle(limit)}});
  };
  if (after(arc.from) < 0 || after(arc.to) > 0) {
    throw Refused(
        {"position.off_arc"_phrase, {someAngle(angle), someAngle(arc.from), someAngle(arc.to)}});
  }
  return geometry_->axis.atParameter(0, angle);
}

bool isKnownByX(const Axis& axis, const Station& at) {
  return !axis.letterAt(at.point) && !axis.segmentOf(at).isVertical() &&
         !axis.segmentOf(axis.approachedFrom(Side::Left, at)).isVertical();
}

Remark describe(const Axis& axis, const Station& at) {
  if (isKnownByX(axis, at)) {
    return {"place.x"_phrase, {someLength(at.point.x)}};
  }
  const auto letter = axis.letterAt(at.point);
  return letter ? Remark("item"_phrase, {*letter}) : pointRemark(at.point);
}

} // namespace intrados
