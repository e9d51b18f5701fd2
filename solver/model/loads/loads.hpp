#pragma once

#include "solver/model/load.hpp"

namespace intrados {

LoadPtr pointLoad(const Station& at, Quantity force, Direction direction);
/// `inclination` is from straight down, toward B.
LoadPtr inclinedLoad(const Station& at, Quantity force, Quantity inclination);
LoadPtr coupleLoad(const Station& at, Quantity moment, bool clockwise);

/// An intensity that is uniform, or varies linearly from `start` to `end`.
struct Intensity {
  Quantity start;
  Quantity end;

  [[nodiscard]] bool isUniform() const { return start.value == end.value; }
  /// The intensity at a fraction of the way; it keeps its name at the two ends.
  [[nodiscard]] Quantity at(const Value& fraction) const;
  [[nodiscard]] Intensity between(const Value& from, const Value& to) const {
    return {at(from), at(to)};
  }
  [[nodiscard]] Name name() const { return start.name.identifier.empty() ? end.name : start.name; }
};

/// A load per horizontal length, or per vertical length if it acts sideways. A sideways load is
/// split where the axis turns, since each slope presents its own height to it.
std::vector<LoadPtr> projectedLoads(const Geometry& geometry, const Station& from,
                                    const Station& to, const Intensity& intensity,
                                    Direction direction);

/// A load per length of the rib, one for each segment that it covers.
std::vector<LoadPtr> axisLoads(const Geometry& geometry, const Station& from, const Station& to,
                               const Intensity& intensity, Direction direction);

LoadPtr radialLoad(const Geometry& geometry, const Station& from, const Station& to,
                   Quantity pressure);

inline bool isVertical(Direction direction) {
  return direction == Direction::Down || direction == Direction::Up;
}

/// A force in this direction as a downward or a rightward one.
inline Formula directed(const Formula& force, Direction direction) {
  return direction == Direction::Up || direction == Direction::Left ? -force : force;
}

inline Component componentOf(const Formula& force, Direction direction, const Value& line) {
  return {isVertical(direction) ? Component::Kind::Down : Component::Kind::Right,
          directed(force, direction), line};
}

inline Point unitVector(Direction direction) {
  const int sense = direction == Direction::Up || direction == Direction::Right ? 1 : -1;
  return isVertical(direction) ? Point{0, sense} : Point{sense, 0};
}

} // namespace intrados
