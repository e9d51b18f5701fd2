#pragma once

#include "solver/model/axis/length.hpp"
#include "solver/model/segments/segment.hpp"
#include <algorithm>

namespace intrados {

/// The coordinates of a point, in the names that the problem gives them.
struct NamedPoint {
  Length x;
  Length y;
};

/// A place on the axis. A junction belongs to the segment that starts there.
struct Station {
  std::size_t segment = 0;
  Point point;
  /// The segment's variable here, if it is already known.
  std::optional<Value> parameter;
  /// For a place that ranges over a stretch: an x inside it, by which the place is ordered.
  std::optional<Value> rank;
  /// None for a point that is known only by its numbers.
  std::shared_ptr<const NamedPoint> names;

  [[nodiscard]] Length x() const { return names ? names->x : Length(point.x); }
  [[nodiscard]] Length y() const { return names ? names->y : Length(point.y); }
  [[nodiscard]] Station named(Length across, Length up) const {
    return {segment, point, parameter, rank,
            std::make_shared<const NamedPoint>(NamedPoint{std::move(across), std::move(up)})};
  }
};

/// A chain of segments from A to B along which x never falls.
class Axis {
public:
  /// `junctions` are A, the points between the segments, and B.
  Axis(std::vector<SegmentPtr> segments, const std::vector<Point>& junctions);

  [[nodiscard]] std::size_t size() const { return segments_.size(); }
  [[nodiscard]] const Segment& segment(std::size_t index) const { return *segments_[index]; }
  [[nodiscard]] const Segment& segmentOf(const Station& at) const { return segment(at.segment); }
  [[nodiscard]] const std::vector<SegmentPtr>& segments() const { return segments_; }
  [[nodiscard]] bool isPolygon() const {
    return std::ranges::all_of(segments_, &Segment::isStraight);
  }
  [[nodiscard]] const std::vector<Station>& junctions() const { return junctions_; }
  [[nodiscard]] const Station& a() const { return junctions_.front(); }
  [[nodiscard]] const Station& b() const { return junctions_.back(); }

  /// Gives B its names. A corner straight above or below it shares its x.
  void nameB(const Length& x, const Length& y);

  [[nodiscard]] const std::vector<Landmark>& letters() const { return letters_; }
  void letter(Landmark corner) { letters_.push_back(std::move(corner)); }
  /// A, B, or the letter of a corner.
  [[nodiscard]] std::optional<Name> letterAt(const Point& point) const;
  /// Whether the point is a lettered corner between the supports.
  [[nodiscard]] bool isCorner(const Point& point) const;

  /// The place at x, which lies within the span. Refuses an x shared by a vertical member, but for
  /// those of A and B.
  [[nodiscard]] Station atX(const Value& x) const;
  [[nodiscard]] Station atParameter(std::size_t segment, const Value& parameter) const;
  /// The place at this point, or with y rounded by up to a thousandth of the span.
  [[nodiscard]] std::optional<Station> atPoint(const Point& point) const;
  [[nodiscard]] Value parameter(const Station& at) const;
  /// At a junction, the same place as the end of the segment before it.
  [[nodiscard]] Station approachedFrom(Side side, const Station& at) const;
  /// The only side there is at A and B; otherwise `asked`.
  [[nodiscard]] Side sideWithin(Side asked, const Station& at) const {
    return at.point == a().point ? Side::Right : at.point == b().point ? Side::Left : asked;
  }

  /// −1, 0 or 1 as `first` is before, at or after `second`. Refuses an order that is not known.
  [[nodiscard]] int order(const Station& first, const Station& second) const;
  /// In order along the axis, each place once.
  [[nodiscard]] std::vector<Station> sorted(std::vector<Station> stations) const;
  /// `from`, the junctions between, and `to`.
  [[nodiscard]] std::vector<Station> junctionsBetween(const Station& from, const Station& to) const;
  /// As junctionsBetween, with the places where the axis is level: y is monotonic between them.
  [[nodiscard]] std::vector<Station> turnsBetween(const Station& from, const Station& to) const;
  /// Between two places of one segment.
  [[nodiscard]] Curve curveBetween(const Station& from, const Station& to) const;
  [[nodiscard]] std::vector<Curve> curvesBetween(const Station& from, const Station& to) const;

private:
  std::vector<SegmentPtr> segments_;
  std::vector<Station> junctions_;
  std::vector<Landmark> letters_;
  /// Each result at a section, and then its check, asks for the same place.
  mutable std::optional<Station> lastAtX_;
};

/// The order of two values of x. Where it is not known, the refusal says what to assume.
int compareLengths(const Value& first, const Value& second);

inline Quantity someLength(const Value& value) { return {{}, value, dim::length}; }

} // namespace intrados
