#include "lang/report/figures/scene/plane.hpp"

#include <array>

namespace intrados::report {
namespace {

/// Douglas and Peucker's method; it appends all that is kept but the first point.
void keepSalientPoints(std::span<const Vec> line, double tolerance, Polyline& kept) {
  const Vec along = line.back() - line.front();
  const double perSquare = dot(along, along) > 0 ? 1 / dot(along, along) : 0;
  std::size_t farthest = 0;
  double squared = tolerance * tolerance;
  for (std::size_t i = 1; i + 1 < line.size(); ++i) {
    const Vec out = line[i] - line.front();
    const Vec off = out - along * std::clamp(dot(out, along) * perSquare, 0.0, 1.0);
    if (dot(off, off) > squared) {
      squared = dot(off, off);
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
  if (box.contains(from) && box.contains(to)) {
    return std::pair{from, to};
  }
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
  arc.reserve(static_cast<std::size_t>(steps) + 1);
  for (int i = 0; i <= steps; ++i) {
    arc.push_back(centre + heading(start + (sweep * i / steps)) * radius);
  }
  return arc;
}

Polyline onGrid(Polyline points) {
  for (Vec& point : points) {
    point = onGrid(point);
  }
  return points;
}

} // namespace intrados::report
