#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace intrados::report {

/// A point or a vector, with x to the right and y up.
struct Vec {
  double x = 0;
  double y = 0;

  friend Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
  friend Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
  friend Vec operator-(Vec a) { return {-a.x, -a.y}; }
  friend Vec operator*(Vec a, double factor) { return {a.x * factor, a.y * factor}; }
};

inline constexpr Vec rightward{1, 0};
inline constexpr Vec upward{0, 1};

inline double dot(Vec a, Vec b) { return (a.x * b.x) + (a.y * b.y); }
inline double cross(Vec a, Vec b) { return (a.x * b.y) - (a.y * b.x); }
inline double norm(Vec a) { return std::sqrt(dot(a, a)); }
/// Counterclockwise from `a` to `b`, within half a turn either way.
inline double angleBetween(Vec a, Vec b) { return std::atan2(cross(a, b), dot(a, b)); }
/// A quarter turn counterclockwise.
inline Vec turned(Vec a) { return {-a.y, a.x}; }
inline Vec between(Vec a, Vec b, double share) { return a + (b - a) * share; }
inline Vec heading(double angle) { return {std::cos(angle), std::sin(angle)}; }
/// Of length 1; rightward for the zero vector.
Vec unitVector(Vec a);

using Polyline = std::vector<Vec>;

/// An upright rectangle; by default an empty one, which grows to what it is given.
struct Box {
  Vec low{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
  Vec high{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::lowest()};

  static Box around(Vec centre, Vec size) { return {centre - size * 0.5, centre + size * 0.5}; }
  static Box of(std::span<const Vec> points);

  void include(Vec point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  void include(const Box& other);
  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] double width() const { return high.x - low.x; }
  [[nodiscard]] double height() const { return high.y - low.y; }
  [[nodiscard]] Vec centre() const { return between(low, high, 0.5); }
  [[nodiscard]] Polyline corners() const { return {low, {high.x, low.y}, high, {low.x, high.y}}; }
  [[nodiscard]] Box grown(double by) const { return {low - Vec{by, by}, high + Vec{by, by}}; }
  [[nodiscard]] Vec nearest(Vec point) const {
    return {std::clamp(point.x, low.x, high.x), std::clamp(point.y, low.y, high.y)};
  }
  [[nodiscard]] bool contains(Vec point) const {
    return low.x <= point.x && point.x <= high.x && low.y <= point.y && point.y <= high.y;
  }
  [[nodiscard]] bool overlaps(const Box& other) const {
    return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y &&
           other.low.y < high.y;
  }
};

/// The part of a segment that lies in the box.
std::optional<std::pair<Vec, Vec>> clipped(Vec from, Vec to, const Box& box);

/// The stretches of a line that lie in the box.
std::vector<Polyline> clipped(std::span<const Vec> line, const Box& box);

/// The line without the points that move it by less than `tolerance`.
Polyline simplified(std::span<const Vec> line, double tolerance);

/// A circular arc, counterclockwise for a positive `sweep`.
Polyline circularArc(Vec centre, double radius, double start, double sweep);

/// As std::round for any length on paper, without the call that it costs on most processors.
inline double roundedAway(double number) {
  constexpr double largest = 1e15;
  constexpr double justUnderHalf = 0.49999999999999994;
  return std::abs(number) < largest ? static_cast<double>(static_cast<std::int64_t>(
                                          number + std::copysign(justUnderHalf, number)))
                                    : number;
}

/// To a millionth of a point. The last bit of a sine differs between C libraries, and without this
/// a label that just touches a line on one machine would miss it on another.
inline double onGrid(double length) {
  constexpr double steps = 1 << 20;
  return roundedAway(length * steps) / steps;
}
inline Vec onGrid(Vec point) { return {onGrid(point.x), onGrid(point.y)}; }
Polyline onGrid(Polyline points);

} // namespace intrados::report
