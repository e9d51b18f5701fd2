#include "lang/report/figures/scene/canvas.hpp"

#include <numbers>

namespace intrados::report::drawing {
namespace {

/// Well inside the largest length that TeX can hold, 16383 pt.
constexpr Box paperLimits{{-1500, -1500}, {1500, 1500}};

bool isFaint(const Trace& trace) {
  return trace.pen == Pen::Hatch || trace.pen == Pen::Ghost || trace.fill == Fill::Tint;
}

/// From the back to the front. Like traces end up together, which keeps the output short.
int layerOf(const Trace& trace) {
  switch (trace.fill) {
  case Fill::Tint:
    return 0;
  case Fill::None:
    return (isFaint(trace) ? 100 : 200) + static_cast<int>(trace.pen);
  case Fill::Paper:
    return trace.radius > 0 ? 301 : 300;
  case Fill::Ink:
    break;
  }
  return 400;
}

Polyline rimOf(const Trace& circle) {
  static const Polyline unitCircle = onGrid(circularArc({}, 1, 0, 2 * std::numbers::pi));
  Polyline rim = unitCircle;
  for (Vec& point : rim) {
    point = circle.points.front() + point * circle.radius;
  }
  return rim;
}

void shift(Scene& scene, Vec by) {
  for (Trace& trace : scene.traces) {
    for (Vec& point : trace.points) {
      point = point + by;
    }
  }
  for (Label& label : scene.labels) {
    label.box = {label.box.low + by, label.box.high + by};
  }
}

} // namespace

void Canvas::line(Polyline points, Pen pen) {
  if (points.size() > 1) {
    add({std::move(points), pen});
  }
}

void Canvas::curve(std::span<const Vec> points, Pen pen) {
  constexpr std::size_t mostPoints = 600;
  double tolerance = 0.06;
  Polyline kept = simplified(onGrid(Polyline(points.begin(), points.end())), tolerance);
  while (kept.size() > mostPoints) {
    tolerance *= 2;
    kept = simplified(kept, tolerance);
  }
  line(std::move(kept), pen);
}

void Canvas::polygon(Polyline corners, Pen pen, Fill fill) {
  if (corners.size() > 2) {
    add({std::move(corners), pen, fill});
  }
}

void Canvas::circle(Vec centre, double radius, Pen pen, Fill fill) {
  add({{centre}, pen, fill, onGrid(radius)});
}

void Canvas::label(Math text, std::vector<Spot> spots, Need need) {
  for (Spot& spot : spots) {
    spot.anchor = onGrid(paperLimits.nearest(spot.anchor + origin_));
    spot.toward = onGrid(unitVector(spot.toward));
    spot.gap = onGrid(spot.gap);
  }
  if (!text.empty()) {
    requests_.push_back({std::move(text), std::move(spots), need});
  }
}

void Canvas::add(Trace trace) {
  for (Vec& point : trace.points) {
    point = onGrid(paperLimits.nearest(point + origin_));
  }
  const Box extent = Box::of(trace.points).grown(trace.radius);
  paper_.bounds.include(extent);
  if (!isFaint(trace)) {
    paper_.solidBounds.include(extent);
  }
  const Polyline rim = trace.radius > 0 ? rimOf(trace) : Polyline();
  const Polyline& outline = rim.empty() ? trace.points : rim;
  InkMap& ink = isFaint(trace) ? paper_.faintLines : paper_.lines;
  for (std::size_t i = 1; i < outline.size(); ++i) {
    ink.mark(outline[i - 1], outline[i]);
  }
  if (trace.fill != Fill::None) {
    ink.mark(outline.back(), outline.front());
  }
  scene_.traces.push_back(std::move(trace));
}

double Canvas::crowding(Vec from, Vec to) const {
  constexpr int probes = 8;
  int hits = 0;
  for (int i = 1; i <= probes; ++i) {
    const Vec probe = onGrid(origin_ + between(from, to, static_cast<double>(i) / probes));
    hits += paper_.lines.inkIn(Box::around(probe, {5, 5})) > 0 ? 1 : 0;
  }
  return static_cast<double>(hits) / probes;
}

Scene Canvas::finish() && {
  if (paper_.bounds.empty()) {
    paper_.bounds.include(Vec{});
  }
  std::ranges::stable_sort(requests_, {}, &LabelRequest::need);
  for (const LabelRequest& request : requests_) {
    if (auto placement = place(request, paper_, scene_.labels)) {
      paper_.bounds.include(placement->label.box);
      scene_.labels.push_back(std::move(placement->label));
      if (placement->leader) {
        line(placement->leader->first, placement->leader->second, Pen::Hair);
      }
    }
  }
  std::ranges::stable_sort(scene_.traces, {}, layerOf);
  const Box frame = paper_.bounds.grown(3);
  shift(scene_, -frame.low);
  scene_.size = frame.high - frame.low;
  return std::move(scene_);
}

} // namespace intrados::report::drawing
