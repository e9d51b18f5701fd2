#include "solver/model/axis/axis.hpp"

#include "solver/derivation/refusal.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

int compareLengths(const Value& first, const Value& second) {
  const Value excess = first - second;
  if (const auto known = knownSign(excess)) {
    return *known;
  }
  if (!excess.hasSymbols()) {
    throw Refused("math.varying_sign"_phrase);
  }
  throw Refused({"order.unknown"_phrase, {someLength(first), someLength(second)}});
}

Axis::Axis(std::vector<SegmentPtr> segments, const std::vector<Point>& junctions)
    : segments_(std::move(segments)) {
  for (std::size_t index = 0; index < size(); ++index) {
    junctions_.push_back({index, junctions[index], segment(index).curve().from, {}});
  }
  junctions_.push_back({size() - 1, junctions.back(), segments_.back()->curve().to, {}});
}

void Axis::nameB(const Length& x, const Length& y) {
  for (auto corner = junctions_.rbegin();
       corner != junctions_.rend() && corner->point.x == b().point.x; ++corner) {
    *corner = corner->named(x, corner == junctions_.rbegin() ? y : corner->y());
  }
}

std::optional<Name> Axis::letterAt(const Point& point) const {
  if (point == a().point || point == b().point) {
    return point == a().point ? "A" : "B";
  }
  const auto found = std::ranges::find(letters_, point, &Landmark::at);
  return found == letters_.end() ? std::nullopt : std::optional(found->name);
}

bool Axis::isCorner(const Point& point) const {
  return std::ranges::find(letters_, point, &Landmark::at) != letters_.end();
}

Station Axis::atX(const Value& x) const {
  if (x.isZero()) {
    return a();
  }
  if (x == b().point.x) {
    return b();
  }
  const auto next = std::partition_point(
      junctions_.begin() + 1, junctions_.end() - 1,
      [&](const Station& junction) { return compareLengths(x, junction.point.x) > 0; });
  if (next->point.x == x) {
    if (segmentOf(*next).isVertical()) {
      throw Refused({"position.on_vertical"_phrase, {someLength(x)}});
    }
    return *next;
  }
  const std::size_t index = std::prev(next)->segment;
  if (!lastAtX_ || !x.isRational() || !lastAtX_->point.x.isRational() || lastAtX_->point.x != x ||
      lastAtX_->point.x.statedName() != x.statedName()) {
    lastAtX_ = Station{index, {x, segment(index).height(Formula(x)).evaluate()}, {}, {}};
  }
  return *lastAtX_;
}

Station Axis::atParameter(std::size_t segment, const Value& parameter) const {
  const Segment& on = this->segment(segment);
  if (parameter == on.curve().from) {
    return junctions_[segment];
  }
  if (parameter == on.curve().to) {
    return junctions_[segment + 1];
  }
  const Station at{segment, on.pointAt(parameter), parameter, {}};
  return on.isVertical() ? at.named(junctions_[segment].x(), at.y()) : at;
}

std::optional<Station> Axis::atPoint(const Point& point) const {
  bool besideVertical = false;
  for (std::size_t index = 0; index < size(); ++index) {
    const Point& from = junctions_[index].point;
    if (segment(index).isVertical() && from.x == point.x) {
      besideVertical = true;
      const Value& top = junctions_[index + 1].point.y;
      if (compareLengths(point.y, from.y) * compareLengths(point.y, top) <= 0) {
        return atParameter(index, segment(index).parameterAt(point));
      }
    }
  }
  if (besideVertical) {
    return {};
  }
  Station station = atX(point.x);
  const Value miss = (station.point.y - point.y) / b().point.x;
  constexpr double rounding = 1e-3;
  if (miss.isNumeric() && std::abs(miss.toDouble()) <= rounding) {
    return station;
  }
  return {};
}

Value Axis::parameter(const Station& at) const {
  return at.parameter ? *at.parameter : segmentOf(at).parameterAt(at.point);
}

Station Axis::approachedFrom(Side side, const Station& at) const {
  const Point& start = junctions_[at.segment].point;
  if (side == Side::Right || at.segment == 0 || at.point != start) {
    return at;
  }
  return {at.segment - 1, at.point, segment(at.segment - 1).curve().to, {}, at.names};
}

int Axis::order(const Station& first, const Station& second) const {
  const int byX =
      compareLengths(first.rank.value_or(first.point.x), second.rank.value_or(second.point.x));
  if (byX != 0 || first.rank || second.rank || first.point.y == second.point.y) {
    return byX;
  }
  if (first.segment != second.segment) {
    return first.segment < second.segment ? -1 : 1;
  }
  return segmentOf(first).isVertical() ? compareLengths(parameter(first), parameter(second)) : 0;
}

std::vector<Station> Axis::sorted(std::vector<Station> stations) const {
  std::ranges::stable_sort(stations, [&](const Station& first, const Station& second) {
    return order(first, second) < 0;
  });
  const auto same = [&](const Station& first, const Station& second) {
    return order(first, second) == 0;
  };
  stations.erase(std::unique(stations.begin(), stations.end(), same), stations.end());
  return stations;
}

std::vector<Station> Axis::junctionsBetween(const Station& from, const Station& to) const {
  std::vector<Station> stations{from};
  const std::size_t last = approachedFrom(Side::Left, to).segment;
  for (std::size_t index = from.segment + 1; index <= last; ++index) {
    stations.push_back(junctions_[index]);
  }
  stations.push_back(to);
  return stations;
}

std::vector<Station> Axis::turnsBetween(const Station& from, const Station& to) const {
  std::vector<Station> stations = junctionsBetween(from, to);
  for (std::size_t index = from.segment; index <= to.segment; ++index) {
    for (const Value& parameter : segment(index).levelPoints()) {
      const Station level = atParameter(index, parameter);
      if (order(from, level) < 0 && order(level, to) < 0) {
        stations.push_back(level);
      }
    }
  }
  return sorted(std::move(stations));
}

Curve Axis::curveBetween(const Station& from, const Station& to) const {
  Curve curve = segmentOf(from).curve();
  curve.from = parameter(from);
  if (to.segment == from.segment) {
    curve.to = parameter(to);
  }
  return curve;
}

std::vector<Curve> Axis::curvesBetween(const Station& from, const Station& to) const {
  const std::vector<Station> stations = junctionsBetween(from, to);
  std::vector<Curve> curves;
  for (std::size_t index = 1; index < stations.size(); ++index) {
    curves.push_back(curveBetween(stations[index - 1], stations[index]));
  }
  return curves;
}

} // namespace intrados
