#include "lang/report/figures/scene/plane.hpp"

#include <array>

namespace intrados::report {
namespace {

double distanceToSegment(Vec point, Vec from, Vec to) {
  const Vec along = to - from;
  const double squared = dot(along, along);
  const double share = squared > 0 ? std::clamp(dot(point - from, along) / squared, 0.0, 1.0) : 0;
  return norm(point - between(from, to, share));
}

/// Douglas and Peucker's method; it appends all that is kept but the first point.
void keepSalientPoints(std::span<const Vec> line, double tolerance, Polyline& kept) {
  std::size_t farthest = 0;
  double distance = tolerance;
  for (std::size_t i = 1; i + 1 < line.size(); ++i) {
    const double off = distanceToSegment(line[i], line.front(), line.back());
    if (off > distance) {
      distance = off;
      farthest = i;
    }
  }
  if (farthest == 0) {
    kept.push_back(line.back());
    return;
  }
  keepSalientPoints(line.first(farthest + 1), tolerance, kept);
  keepSalientPoints(line.subspan(farthest), tolerance, kept);
}

} // namespace

Vec unitVector(Vec a) {
  const double length = std::hypot(a.x, a.y);
  return length > 0 ? Vec{a.x / length, a.y / length} : rightward;
}

Box Box::of(std::span<const Vec> points) {
  Box box;
  for (const Vec point : points) {
    box.include(point);
  }
  return box;
}

void Box::include(const Box& other) {
  if (!other.empty()) {
    include(other.low);
    include(other.high);
  }
}

std::optional<std::pair<Vec, Vec>> clipped(Vec from, Vec to, const Box& box) {
  const Vec step = to - from;
  const std::array<std::pair<double, double>, 4> edges{{{-step.x, from.x - box.low.x},
                                                        {step.x, box.high.x - from.x},
                                                        {-step.y, from.y - box.low.y},
                                                        {step.y, box.high.y - from.y}}};
  double enter = 0;
  double leave = 1;
  for (const auto& [approach, room] : edges) {
    if (approach < 0) {
      enter = std::max(enter, room / approach);
    } else if (approach > 0) {
      leave = std::min(leave, room / approach);
    } else if (room < 0) {
      return std::nullopt;
    }
  }
  if (enter > leave) {
    return std::nullopt;
  }
  return std::pair{between(from, to, enter), between(from, to, leave)};
}

std::vector<Polyline> clipped(std::span<const Vec> line, const Box& box) {
  std::vector<Polyline> stretches;
  for (std::size_t i = 1; i < line.size(); ++i) {
    if (const auto inside = clipped(line[i - 1], line[i], box)) {
      if (stretches.empty() || !box.contains(line[i - 1])) {
        stretches.push_back({inside->first});
      }
      stretches.back().push_back(inside->second);
    }
  }
  return stretches;
}

Polyline simplified(std::span<const Vec> line, double tolerance) {
  if (line.empty()) {
    return {};
  }
  // The method is quadratic at worst, so it is given the line in short runs.
  constexpr std::size_t run = 200;
  Polyline kept{line.front()};
  for (std::size_t first = 0; first + 1 < line.size(); first += run) {
    keepSalientPoints(line.subspan(first, std::min(run + 1, line.size() - first)), tolerance, kept);
  }
  return kept;
}

Polyline circularArc(Vec centre, double radius, double start, double sweep) {
  const int steps = 1 + static_cast<int>(std::abs(sweep) / 0.2);
  Polyline arc;
  for (int i = 0; i <= steps; ++i) {
    arc.push_back(centre + heading(start + (sweep * i / steps)) * radius);
  }
  return arc;
}

double onGrid(double length) {
  constexpr double steps = 1 << 20;
  return std::round(length * steps) / steps;
}

Vec onGrid(Vec point) { return {onGrid(point.x), onGrid(point.y)}; }

Polyline onGrid(Polyline points) {
  for (Vec& point : points) {
    point = onGrid(point);
  }
  return points;
}

} // namespace intrados::report
