#include "lang/report/figures/parts/symbols.hpp"

#include <numbers>

namespace intrados::report::drawing {
namespace {

double headLength(Pen pen) { return pen == Pen::Force ? 7 : 4.2; }

void drawTriangle(Canvas& canvas, Vec apex, double height, Vec bearing = upward) {
  const Vec base = apex - bearing * height;
  canvas.polygon({apex, base + turned(bearing) * 6.5, base - turned(bearing) * 6.5}, Pen::Fine,
                 Fill::Paper);
}

void drawWheels(Canvas& canvas, Vec between, Vec bearing) {
  for (const double side : {3.8, -3.8}) {
    canvas.circle(between + turned(bearing) * side, 2, Pen::Fine, Fill::Paper);
  }
  drawGround(canvas, between - bearing * 2, -bearing, 11);
}

} // namespace

void drawArrowhead(Canvas& canvas, Vec tip, Vec direction, Pen pen) {
  const Vec back = unitVector(direction) * -headLength(pen);
  const Vec across = turned(back) * 0.31;
  canvas.polygon({tip, tip + back - across, tip + back + across}, Pen::None, Fill::Ink);
}

void drawArrow(Canvas& canvas, Vec tail, Vec tip, Pen pen) {
  const double shaft = norm(tip - tail) - (0.8 * headLength(pen));
  if (shaft > 0) {
    canvas.line(tail, tail + unitVector(tip - tail) * shaft, pen);
    drawArrowhead(canvas, tip, tip - tail, pen);
  } else {
    canvas.line(tail, tip, pen);
  }
}

void drawCurvedArrow(Canvas& canvas, Vec centre, double radius, Vec facing, double sweep) {
  const double start = std::atan2(facing.y, facing.x) - (sweep / 2);
  const double head = std::copysign(0.9 * headLength(Pen::Force) / radius, sweep);
  Polyline shaft = circularArc(centre, radius, start, sweep - head);
  const Vec tip = centre + heading(start + sweep) * radius;
  drawArrowhead(canvas, tip, tip - shaft.back(), Pen::Force);
  canvas.line(std::move(shaft), Pen::Force);
}

void drawHinge(Canvas& canvas, Vec at) { canvas.circle(at, hingeRadius, Pen::Force, Fill::Paper); }

void drawDot(Canvas& canvas, Vec at) { canvas.circle(at, 1.8, Pen::None, Fill::Ink); }

void drawGround(Canvas& canvas, Vec centre, Vec into, double halfWidth) {
  const Vec along = turned(into);
  canvas.line(centre - along * halfWidth, centre + along * halfWidth, Pen::Force);
  const int strokes = static_cast<int>(halfWidth / 1.7);
  for (int i = 0; i < strokes; ++i) {
    const Vec start = centre + along * (halfWidth * (1 - (2.0 * i / strokes)));
    canvas.line(start, start + (into - along) * 3.6, Pen::Hair);
  }
}

void drawSpring(Canvas& canvas, Vec at, Vec toward) {
  constexpr int bends = 6;
  Polyline coil{at, at + toward * 8};
  for (int i = 0; i < bends; ++i) {
    coil.push_back(at + toward * (9.5 + (3 * i)) + turned(toward) * (i % 2 == 0 ? 3.5 : -3.5));
  }
  coil.push_back(at + toward * 26);
  coil.push_back(at + toward * 31);
  drawGround(canvas, coil.back(), toward, 8);
  canvas.line(std::move(coil), Pen::Fine);
}

void drawTurningSpring(Canvas& canvas, Vec at) {
  constexpr int steps = 40;
  Polyline spiral;
  for (int i = 0; i <= steps; ++i) {
    const double share = static_cast<double>(i) / steps;
    spiral.push_back(at +
                     heading(3.5 * std::numbers::pi * share) * std::lerp(hingeRadius, 11.5, share));
  }
  canvas.line(std::move(spiral), Pen::Fine);
}

void drawSupport(Canvas& canvas, SupportKind kind, Vec at, Vec alongRib, Vec bearing) {
  const bool bears = norm(bearing) > 0;
  switch (kind) {
  case SupportKind::Free:
    return;
  case SupportKind::Fixed:
    drawGround(canvas, at, -alongRib, 11);
    return;
  case SupportKind::Guide: {
    const Vec plate = turned(bears ? bearing : alongRib) * 8;
    canvas.line(at - plate, at + plate, Pen::Rib);
    if (bears) {
      drawWheels(canvas, at - bearing * 3, bearing);
    }
    return;
  }
  case SupportKind::Pin:
    drawTriangle(canvas, at, 11.5);
    drawGround(canvas, at - upward * 11.5, -upward, 11);
    break;
  case SupportKind::Spring:
  case SupportKind::Roller:
    if (bears) {
      drawTriangle(canvas, at, 9.5, bearing);
      drawWheels(canvas, at - bearing * 11.5, bearing);
    }
    break;
  }
  drawHinge(canvas, at);
}

void drawSign(Canvas& canvas, Vec centre, bool positive) {
  canvas.circle(centre, 4.8, Pen::Hair, Fill::Paper);
  canvas.polygon(Box::around(centre, {5.6, 0.8}).corners(), Pen::None, Fill::Ink);
  if (positive) {
    canvas.polygon(Box::around(centre, {0.8, 5.6}).corners(), Pen::None, Fill::Ink);
  }
}

Spot drawAngle(Canvas& canvas, Vec vertex, Vec from, double sweep, double radius) {
  const double start = std::atan2(from.y, from.x);
  canvas.line(circularArc(vertex, radius, start, sweep), Pen::Hair);
  const Vec bisector = heading(start + (sweep / 2));
  return {vertex + bisector * radius, bisector, 2};
}

void drawMeasure(Canvas& canvas, Vec from, Vec to, Math text, Vec toward) {
  canvas.line(from, to, Pen::Hair);
  if (norm(to - from) > 11) {
    drawArrowhead(canvas, from, from - to, Pen::Hair);
    drawArrowhead(canvas, to, to - from, Pen::Hair);
  } else {
    for (const Vec end : {from, to}) {
      canvas.line(end - Vec{1.8, 1.8}, end + Vec{1.8, 1.8}, Pen::Fine);
    }
  }
  const Vec middle = between(from, to, 0.5);
  const double gap = toward.y == 0 ? 3.5 : 2;
  canvas.label(std::move(text), {{middle, toward, gap},
                                 {between(from, to, 0.3), toward, gap},
                                 {between(from, to, 0.7), toward, gap}});
}

} // namespace intrados::report::drawing
