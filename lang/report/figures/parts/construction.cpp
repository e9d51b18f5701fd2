#include "lang/report/figures/parts/construction.hpp"

#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"
#include "lang/report/figures/scene/text_metrics.hpp"

#include <cmath>

namespace intrados::report::drawing {
namespace {

void drawGuide(Canvas& canvas, const FigureFrame& frame, const Guide& guide, Vec middleOfAll) {
  const Vec from = frame.paper(guide.from);
  const Vec to = frame.paper(guide.to);
  if (norm(to - from) < 1) {
    return;
  }
  canvas.line(from, to,
              guide.style == Guide::Style::Dashed  ? Pen::Dashed
              : guide.style == Guide::Style::Rigid ? Pen::Plot
                                                   : Pen::Fine);
  if (guide.label) {
    const Vec middle = between(from, to, 0.5);
    const Vec across = turned(unitVector(to - from));
    const Vec outward = dot(across, middle - middleOfAll) < 0 ? -across : across;
    canvas.label(frame.formulaLabel(*guide.label), {{middle, outward}, {middle, -outward}});
  }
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
    const Vec vertex = frame.paper(angle.vertex);
    const Vec from = frame.paper(angle.from) - vertex;
    if (const double sweep = angleBetween(from, frame.paper(angle.to) - vertex);
        std::abs(sweep) >= 0.02) {
      const double radius = std::abs(sweep) < 0.5 ? 44 : 20;
      canvas.label(nameLabel(angle.name), {drawAngle(canvas, vertex, from, sweep, radius)});
    }
  }
}

void drawClipped(Canvas& canvas, const FigureFrame& frame, Vec from, Vec to, Pen pen) {
  if (const auto inside = clipped(from, to, windowAround(frame))) {
    canvas.line(inside->first, inside->second, pen);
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
  const Box drawn = canvas.bounds();
  for (const Arrow& resultant : resultants) {
    const Vec at = frame.paper(resultant.at);
    const Vec direction = unitVector(frame.vector(resultant.direction));
    Vec out = upward;
    Vec low{at.x, frame.skeleton().girder ? frame.girderLevel() + 20 : drawn.high.y + 2};
    if (direction.y == 0) {
      out = at.x < frame.bounds().centre().x ? -rightward : rightward;
      low = {out.x < 0 ? drawn.low.x - 2 : drawn.high.x + 2, at.y};
    }
    const Vec high = low + out * 21;
    canvas.line(low + out * 3, high, Pen::Broken);
    drawArrowhead(canvas, dot(direction, out) < 0 ? low : high, direction, Pen::Force);
    const Quantity& size = resultant.label;
    const Math text = size.name.empty() ? frame.fullLabel(size) : nameLabel(size.name);
    constexpr double widest = 80;
    canvas.label(
        extentOf(text).x <= widest ? text : Math(),
        {{high - out * 5, -turned(out), 4}, {high - out * 5, turned(out), 4}, {high, out, 2}});
  }
}

} // namespace intrados::report::drawing
