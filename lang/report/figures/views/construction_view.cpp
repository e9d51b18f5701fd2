#include "lang/report/figures/views/construction_view.hpp"

#include "lang/report/figures/parts/distributed_loads.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"
#include "lang/report/figures/scene/sampling.hpp"

#include <cmath>

namespace intrados::report::drawing {
namespace {

Pen penOf(Guide::Style style) {
  switch (style) {
  case Guide::Style::Dashed:
    return Pen::Dashed;
  case Guide::Style::Rigid:
    return Pen::Plot;
  case Guide::Style::Thin:
    break;
  }
  return Pen::Fine;
}

void drawGuide(Canvas& canvas, const FigureFrame& frame, const Guide& guide, Vec middleOfAll) {
  const Vec from = frame.paper(guide.from);
  const Vec to = frame.paper(guide.to);
  if (norm(to - from) < 1) {
    return;
  }
  canvas.line(from, to, penOf(guide.style));
  if (guide.label) {
    const Vec middle = between(from, to, 0.5);
    const Vec across = turned(unitVector(to - from));
    const Vec outward = dot(across, middle - middleOfAll) < 0 ? -across : across;
    canvas.label(frame.formulaLabel(*guide.label), {{middle, outward}, {middle, -outward}});
  }
}

void drawAngle(Canvas& canvas, const FigureFrame& frame, const AngleMark& angle) {
  const Vec vertex = frame.paper(angle.vertex);
  const Vec first = frame.paper(angle.from) - vertex;
  const Vec second = frame.paper(angle.to) - vertex;
  const double sweep = std::atan2(cross(first, second), dot(first, second));
  if (std::abs(sweep) < 0.02) {
    return;
  }
  const double radius = std::abs(sweep) < 0.5 ? 44 : 20;
  const double start = std::atan2(first.y, first.x);
  canvas.line(circularArc(vertex, radius, start, sweep), Pen::Hair);
  const Vec bisector = heading(start + (sweep / 2));
  canvas.label(nameLabel(angle.name), {{vertex + bisector * radius, bisector, 2}});
}

} // namespace

void drawConstruction(Canvas& canvas, const FigureFrame& frame, const Construction& construction) {
  Vec middle;
  for (const Guide& guide : construction.guides) {
    middle = middle + (frame.paper(guide.from) + frame.paper(guide.to)) *
                          (0.5 / static_cast<double>(construction.guides.size()));
  }
  for (const Guide& guide : construction.guides) {
    drawGuide(canvas, frame, guide, middle);
  }
  for (const AngleMark& angle : construction.angles) {
    drawAngle(canvas, frame, angle);
  }
}

void drawHangerLoad(Canvas& canvas, const FigureFrame& frame, const Quantity& load) {
  if (const std::vector<Point>& tops = frame.skeleton().columns; !tops.empty()) {
    const double girder = frame.girderLevel() + (girderDepth / 2);
    for (std::size_t i = 1; i + 1 < tops.size(); ++i) {
      const Vec top = frame.paper(tops[i]);
      drawArrow(canvas, top, top - upward * 15, Pen::Fine);
      drawArrow(canvas, {top.x, girder}, {top.x, girder + 15}, Pen::Fine);
      if (i == tops.size() / 2) {
        canvas.label(nameLabel(load.name), {{top - upward * 12, rightward}});
        canvas.label(nameLabel(load.name), {{{top.x, girder + 12}, rightward}});
      }
    }
    return;
  }
  constexpr int bays = 20;
  const Vec depth = upward * 13;
  Polyline rim;
  for (const Pose& pose : posesAlong(frame.axis(), bays)) {
    rim.push_back(pose.at - depth);
    if (rim.size() > 1 && rim.size() <= bays) {
      drawArrow(canvas, pose.at, rim.back(), Pen::Fine);
    }
  }
  canvas.label(nameLabel(load.name), {{rim[bays / 2], -upward}});

  const double underside = frame.girderLevel() - (girderDepth / 2) - 1;
  const Vec from{frame.a().x + 7, underside};
  const Vec to{frame.b().x - 7, underside};
  drawLoadBlock(canvas, from, to, -depth, -depth);
  canvas.label(nameLabel(load.name), {{between(from, to, 0.5) - depth, -upward}});
}

void drawResultants(Canvas& canvas, const FigureFrame& frame, std::span<const Arrow> resultants) {
  const double top = canvas.bounds().high.y;
  for (const Arrow& resultant : resultants) {
    const Vec at = frame.paper(resultant.at);
    const Vec direction = unitVector(frame.vector(resultant.direction));
    const Vec low{at.x, frame.skeleton().girder ? frame.girderLevel() + 20 : top + 2};
    const Vec high = low + upward * 30;
    canvas.line(low + upward * 3, high, Pen::Broken);
    drawArrowhead(canvas, direction.y < 0 ? low : high, direction, Pen::Force);
    const Quantity& size = resultant.label;
    canvas.label(size.name.empty() ? frame.fullLabel(size) : nameLabel(size.name),
                 {{high, upward, 2}, {high - upward * 8, rightward, 4}});
  }
}

} // namespace intrados::report::drawing
