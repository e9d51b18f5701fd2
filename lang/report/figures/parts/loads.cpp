#include "lang/report/figures/parts/loads.hpp"

#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double forceLength = 27;
constexpr double coupleRadius = 11;

void labelShaft(Canvas& canvas, Math text, Vec near, Vec far) {
  const Vec away = unitVector(far - near);
  const Vec beside = far - away * 7;
  // A point's letter stands above it.
  const Vec below = turned(away).y < 0 ? turned(away) : -turned(away);
  canvas.label(std::move(text), {{far, away, 2}, {beside, below, 4}, {beside, -below, 4}});
}

void drawCouple(Canvas& canvas, const FigureFrame& frame, Vec at, bool clockwise, Math text) {
  const bool atSupport = std::min(norm(at - frame.a()), norm(at - frame.b())) < 1;
  const auto nearest = nearestPose(frame.axis(), at);
  if (norm(nearest.at - at) > 1) {
    // Off the rib, as at an elastic centre, forces come from the left and from below.
    constexpr double radius = coupleRadius + 2;
    drawCurvedArrow(canvas, at, radius, unitVector({1, 0.35}), clockwise ? -2.4 : 2.4);
    canvas.label(std::move(text), {{at, rightward, radius + 4}});
  } else if (atSupport) {
    // The arc ends, and has its label, between the forces at the support and the rib.
    constexpr double radius = coupleRadius + 3;
    const double inward = norm(at - frame.a()) < 1 ? 1 : -1;
    drawCurvedArrow(canvas, at, radius, unitVector({-inward, -1}), clockwise ? -3.3 : 3.3);
    canvas.label(std::move(text),
                 {{at, {inward, -0.7}, radius + 2}, {at, {-inward, 1}, radius + 2}});
  } else {
    const Vec outward = turned(nearest.tangent);
    drawCurvedArrow(canvas, at, coupleRadius, outward, clockwise ? -4.2 : 4.2);
    canvas.label(std::move(text),
                 {{at, outward, coupleRadius + 3}, {at, -outward, coupleRadius + 3}});
  }
  drawDot(canvas, at);
}

/// The angle of an inclined load from the vertical, where it is a number.
void drawInclination(Canvas& canvas, const FigureFrame& frame, const Arrow& force, Vec at,
                     Vec side) {
  const Vec vertical = side.y < 0 ? -upward : upward;
  const double sweep = angleBetween(vertical, side);
  if (force.direction.x.hasSymbols() || std::min(std::abs(side.x), std::abs(side.y)) < 0.01) {
    return;
  }
  constexpr double radius = 19;
  canvas.line(at, at + vertical * (radius + 6), Pen::Dashed);
  const Spot inside = drawAngle(canvas, at, {0, vertical.y}, sweep, radius);
  canvas.label(valueLabel(std::abs(sweep), dim::angle, frame.notation()),
               {inside, {at + vertical * radius, {-side.x, 0}, 2}}, Need::Optional);
}

/// A force that runs along the rib is moved just off it, where its head can be seen.
Vec offRib(const FigureFrame& frame, const Arrow& force, Vec at) {
  if (!frame.skeleton().bars.empty()) {
    return at;
  }
  const Vec direction = frame.vector(force.direction);
  const Vec tangent = nearestPose(frame.axis(), at).tangent;
  const bool runsAlong = std::abs(cross(direction, tangent)) < 0.2 * norm(direction);
  // At a corner or an end there is open paper behind it, and no need.
  const Vec behind = at - unitVector(direction) * 8;
  const bool ribBehind = norm(nearestPose(frame.axis(), behind).at - behind) < 3;
  return runsAlong && ribBehind ? at + turned(tangent) * 4.5 : at;
}

/// How high a downward force must start, to be seen above the blocks that stand over its point.
std::optional<double> startAbove(std::span<const Box> blocks, Vec at) {
  Box over;
  for (const Box& block : blocks) {
    if (block.low.x - 3 < at.x && at.x < block.high.x + 3) {
      over.include(block);
    }
  }
  constexpr double roomForLabel = 22;
  if (over.empty() || over.low.y - at.y > forceLength + roomForLabel) {
    return std::nullopt;
  }
  return over.high.y + 18;
}

} // namespace

void drawForce(Canvas& canvas, const FigureFrame& frame, const Arrow& force, Vec at, Math text,
               Grip preferred) {
  if (force.direction.x.isZero() && force.direction.y.isZero()) {
    return drawCouple(canvas, frame, at, force.clockwise, std::move(text));
  }
  const Vec direction = unitVector(frame.vector(force.direction));
  const auto crowding = [&](Vec side) {
    return canvas.crowding(at + side * 6, at + side * (forceLength + 3));
  };
  Vec side = preferred == Grip::Pull ? direction : -direction;
  if (crowding(side) > crowding(-side) + 0.4) {
    side = -side;
  }
  const bool pulls = dot(side, direction) > 0;
  const Vec near = pulls ? at : at + side * hingeRadius;
  const Vec far = at + side * (forceLength + hingeRadius);
  drawArrow(canvas, pulls ? near : far, pulls ? far : near);
  if (!text.empty() && force.isToScale && !frame.skeleton().cable) {
    drawInclination(canvas, frame, force, at, side);
  }
  labelShaft(canvas, std::move(text), near, far);
}

void drawLoads(Canvas& canvas, const FigureFrame& frame, const LoadSelection& loads,
               const Box& body, std::optional<double> deck) {
  const Skeleton& skeleton = frame.skeleton();
  const std::vector<Box> blocks = drawDistributedLoads(canvas, frame, loads.distributed, body);
  // Among many, a force that changed sides to avoid its neighbours would look like another sort.
  const bool many = loads.arrows.size() > 6;
  for (const Shown<Arrow>& shown : loads.arrows) {
    const Arrow* arrow = shown.picture;
    const Lettering lettering = shown.lettering;
    Vec at = frame.paper(arrow->at);
    if (skeleton.girder) {
      at.y = frame.girderLevel() + (girderDepth / 2) - hingeRadius;
    }
    at.y = deck ? *deck - hingeRadius : at.y;
    if (arrow->bracket) {
      canvas.line(frame.paper(*arrow->bracket), at, Pen::Rib);
    }
    Math text = letter(frame, arrow->label, lettering);
    const bool hangs = skeleton.cable && !skeleton.girder;
    const bool downward = arrow->direction.x.isZero() && frame.number(arrow->direction.y) < 0;
    const auto start = startAbove(blocks, at);
    const bool minor = lettering == Lettering::None;
    const double length = minor ? forceLength / 2 : forceLength;
    const Pen pen = minor ? Pen::Fine : Pen::Force;
    if (downward && !hangs && (start || many)) {
      const Vec tail{at.x, start.value_or(at.y + hingeRadius + length)};
      drawArrow(canvas, tail, at + upward * hingeRadius, pen);
      labelShaft(canvas, std::move(text), at, tail);
    } else if (downward && hangs && many) {
      const Vec tip = at - upward * length;
      drawArrow(canvas, at, tip, pen);
      labelShaft(canvas, std::move(text), at, tip);
    } else {
      drawForce(canvas, frame, *arrow, offRib(frame, *arrow, at), std::move(text),
                hangs ? Grip::Pull : Grip::Push);
    }
  }
}

} // namespace intrados::report::drawing
