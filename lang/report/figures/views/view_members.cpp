#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/symbols.hpp"

#include <array>

namespace intrados::report::drawing {
namespace {

constexpr double shaftLength = 22;

/// Draws a force or a couple in its true sense. `out` points away from the member's end, and
/// `inner` toward the inside of the frame, which the loads leave free.
void drawEndForce(Canvas& canvas, const FigureFrame& frame, const Arrow& force, Vec out,
                  Vec inner) {
  const Vec at = frame.paper(force.at);
  const bool reversed = frame.number(force.label.value) < 0;
  Value size = reversed ? -force.label.value : force.label.value;
  if (!size.hasSymbols()) {
    size = frame.rounded(frame.number(size));
  }
  const Vec direction = frame.vector(force.direction) * (reversed ? -1 : 1);
  if (norm(direction) == 0) {
    constexpr double radius = 14;
    drawCurvedArrow(canvas, at, radius, out, force.clockwise != reversed ? -2.3 : 2.3);
    canvas.label(frame.shortLabel(size, dim::number), {{at, out * 0.8 - inner, radius + 2}});
    return;
  }
  const bool along = std::abs(dot(direction, out)) > 0.7;
  const Vec side = dot(direction, along ? out : inner) > 0 ? direction : -direction;
  const Vec near = at + side * 3;
  const Vec far = near + side * shaftLength;
  const bool pulls = dot(side, direction) > 0;
  drawArrow(canvas, pulls ? near : far, pulls ? far : near);
  const Vec across = turned(side) * (dot(turned(side), along ? inner : -out) > 0 ? 1 : -1);
  std::vector<Spot> spots{{far, side, 2}, {far - side * 4, across + side * 0.3, 4}};
  if (along) {
    std::ranges::reverse(spots);
  }
  canvas.label(frame.shortLabel(size, dim::number), std::move(spots));
}

/// The largest of the end forces and couples, beside which rounding counts as zero.
double scaleOfForces(const FigureFrame& frame, const MembersFigure& figure) {
  double greatest = 0;
  for (const FreeBodyFigure& member : figure.members) {
    for (const Arrow& force : member.forces) {
      greatest = std::max(greatest, std::abs(frame.number(force.label.value)));
    }
  }
  return greatest;
}

} // namespace

void drawView(Canvas& canvas, const FigureFrame& whole, const MembersFigure& figure) {
  // The gaps between the members take their room from the span.
  const Value widening = Value::ratio(std::ssize(figure.members) + 2, 4);
  const FigureFrame frame = whole.showing(std::array{Point{whole.skeleton().b.x * widening, 0}});
  const double noise = 1e-9 * scaleOfForces(frame, figure);
  Vec origin;
  Vec before;
  for (const FreeBodyFigure& member : figure.members) {
    const Polyline body = frame.paper(member.body);
    const Vec along = unitVector(body.back() - body.front());
    if (&member != figure.members.data()) {
      const Vec gap = unitVector(before + along);
      origin = origin + Vec{gap.x * (std::abs(gap.y) < 0.2 ? 64 : 80), gap.y * 62};
    }
    before = along;
    canvas.setOrigin(origin);
    canvas.curve(body, Pen::Rib);
    for (const Landmark& hinge : frame.skeleton().hinges) {
      if (const Vec at = frame.paper(hinge.at); norm(nearestPose(body, at).at - at) < 0.01) {
        drawHinge(canvas, at);
      }
    }
    drawLoads(canvas, frame, selectLoads(member.loads, Lettering::NameOnly), Box::of(body));
    for (const Landmark& end : member.landmarks) {
      const Vec out = &end == member.landmarks.data() ? -along : along;
      for (const Arrow& force : member.forces) {
        if (force.at == end.at && std::abs(frame.number(force.label.value)) > noise) {
          drawEndForce(canvas, frame, force, out, -turned(along));
        }
      }
      const Vec beside = frame.paper(end.at) - out * 9;
      canvas.label(nameLabel(end.name), {{beside, -turned(along)}, {beside, turned(along)}});
    }
  }
  canvas.setOrigin({});
}

} // namespace intrados::report::drawing
