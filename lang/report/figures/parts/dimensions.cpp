#include "lang/report/figures/parts/dimensions.hpp"

#include "lang/report/figures/parts/load_selection.hpp"
#include "lang/report/figures/parts/symbols.hpp"
#include "lang/report/figures/scene/text_metrics.hpp"
#include "lang/report/figures/scene/tiers.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double tierPitch = 18;
constexpr double overshoot = 2;
/// More of one kind would bury the figure; then only the longest is kept.
constexpr std::size_t mostOfKind = 14;

struct Measurement {
  Vec from;
  Vec to;
  const Quantity* label = nullptr;
  double length = 0;
};

/// From the shortest to the longest, the order in which tiers go outward.
std::vector<Measurement> measurementsOf(const FigureFrame& frame,
                                        std::span<const DimensionLine> all,
                                        DimensionLine::Kind kind) {
  std::vector<Measurement> found;
  for (const DimensionLine& line : all) {
    if (line.kind != kind) {
      continue;
    }
    const Vec from = frame.paper(line.from);
    const Vec to = frame.paper(line.to);
    const Vec run = to - from;
    const double length = kind == DimensionLine::Kind::Horizontal ? std::abs(run.x)
                          : kind == DimensionLine::Kind::Vertical ? std::abs(run.y)
                                                                  : norm(run);
    if (length > 1e-9) {
      found.push_back({from, to, &line.label, length});
    }
  }
  std::ranges::stable_sort(found, {}, &Measurement::length);
  if (found.size() > mostOfKind) {
    // Part of a long chain says nothing, so only the overall length is left.
    found.erase(found.begin(), found.end() - 1);
  }
  return found;
}

/// The value alone, where the name would not fit between the heads.
Math fittedLabel(const FigureFrame& frame, const Measurement& measurement) {
  const Math full = frame.fullLabel(*measurement.label);
  return extentOf(full).x <= measurement.length
             ? full
             : letter(frame, *measurement.label, Lettering::ValueOnly);
}

void drawHorizontals(Canvas& canvas, const FigureFrame& frame,
                     std::span<const Measurement> measurements, double top) {
  Tiers tiers;
  for (const Measurement& measurement : measurements) {
    Math text = fittedLabel(frame, measurement);
    if (text.empty()) {
      continue;
    }
    const double y = top - (tierPitch * tiers.claim(measurement.from.x, measurement.to.x));
    for (const Vec end : {measurement.from, measurement.to}) {
      const Vec start{end.x, (frame.skeleton().girder ? frame.girderLevel() : end.y) - 4};
      // Below a force, the line would run through its label.
      const bool underForce = canvas.crowding(start - upward * 6, start - upward * 22) > 0.9;
      canvas.line(underForce ? Vec{end.x, top + 6} : start, {end.x, y - overshoot}, Pen::Hatch);
    }
    const Vec side = 0.85 * extentOf(text).x > measurement.length ? -upward : upward;
    drawMeasure(canvas, {measurement.from.x, y}, {measurement.to.x, y}, std::move(text), side);
  }
}

void drawVerticalAt(Canvas& canvas, const Measurement& measurement, double x, Math text,
                    Vec toward) {
  for (const Vec end : {measurement.from, measurement.to}) {
    canvas.line(end, {x + std::copysign(overshoot, x - end.x), end.y}, Pen::Hatch);
  }
  drawMeasure(canvas, {x, measurement.from.y}, {x, measurement.to.y}, std::move(text), toward);
}

/// The x at which a height can be drawn inside the arch, if no other line is in the way.
std::optional<double> roomInside(const Canvas& canvas, const FigureFrame& frame,
                                 const Measurement& measurement) {
  const auto inset = [&](Vec point) {
    return std::min(point.x - frame.bounds().low.x, frame.bounds().high.x - point.x);
  };
  const bool toIsInner = inset(measurement.to) >= inset(measurement.from);
  const Vec inner = toIsInner ? measurement.to : measurement.from;
  const Vec outer = toIsInner ? measurement.from : measurement.to;
  if (measurement.length < 22 || inset(inner) < 20) {
    return std::nullopt;
  }
  const Vec foot{inner.x, outer.y};
  const Vec margin = unitVector(foot - inner) * 7;
  return canvas.crowding(inner + margin, foot - margin) < 0.3 ? std::optional(inner.x)
                                                              : std::nullopt;
}

/// Moves one end of a height to a support at the same level, to show what it is measured from.
Measurement withDatum(const FigureFrame& frame, Measurement measurement) {
  if (std::abs(measurement.from.x - measurement.to.x) > 1) {
    return measurement;
  }
  const bool nearerB = measurement.from.x > frame.bounds().centre().x + 1;
  for (const Vec support : {nearerB ? frame.b() : frame.a(), nearerB ? frame.a() : frame.b()}) {
    for (Vec* end : {&measurement.from, &measurement.to}) {
      if (std::abs(end->y - support.y) < 1e-6) {
        *end = support;
        return measurement;
      }
    }
  }
  return measurement;
}

void drawVerticals(Canvas& canvas, const FigureFrame& frame,
                   std::span<const Measurement> measurements, const DimensionRoom& room) {
  const Box drawn = canvas.bounds();
  // The side with less on it, unless the height belongs to the other one.
  const bool rightIsFreer =
      drawn.high.x - frame.bounds().high.x <= frame.bounds().low.x - drawn.low.x + 1;
  Tiers left;
  Tiers right;
  for (const Measurement& given : measurements) {
    const Measurement measurement = withDatum(frame, given);
    Math text = frame.fullLabel(*measurement.label);
    if (text.empty()) {
      continue;
    }
    if (const auto x = roomInside(canvas, frame, measurement); x && room.side == 0) {
      drawVerticalAt(canvas, measurement, *x, std::move(text), rightward);
      continue;
    }
    const double offCentre =
        between(measurement.from, measurement.to, 0.5).x - frame.bounds().centre().x;
    const bool level = std::abs(frame.a().y - frame.b().y) < 1e-6;
    const bool suitsRight = std::abs(offCentre) < (level ? 0.4 * frame.bounds().width() : 1)
                                ? rightIsFreer
                                : offCentre > 0;
    const bool onRight = room.side == 0 ? suitsRight : room.side > 0;
    const int tier = (onRight ? right : left).claim(measurement.from.y, measurement.to.y);
    const double out = room.beside + (tier * 30);
    drawVerticalAt(canvas, measurement, onRight ? drawn.high.x + out : drawn.low.x - out,
                   std::move(text), onRight ? rightward : -rightward);
  }
}

/// The least crowded point of the circle for a radius to end at. The support is usually the worst.
Vec clearestEnd(const Canvas& canvas, const FigureFrame& frame, const Measurement& radius) {
  Vec best = radius.to;
  double least = 2;
  const std::vector<Pose> poses = posesAlong(frame.axis(), 10);
  for (const std::size_t tenth : {3U, 7U, 2U, 8U}) {
    const Vec end = poses.at(tenth).at;
    const Vec inward = unitVector(radius.from - end);
    const double crowding = canvas.crowding(end + inward * 4, end + inward * 30);
    if (std::abs(norm(end - radius.from) - radius.length) < 0.5 && crowding < least) {
      least = crowding;
      best = end;
    }
  }
  return best;
}

/// The centre of a flat arch lies far below it; then only the end of the radius is drawn.
void drawRadius(Canvas& canvas, const FigureFrame& frame, Measurement radius) {
  radius.to = clearestEnd(canvas, frame, radius);
  Vec tail = radius.from;
  if (frame.bounds().grown(supportDepth).contains(tail)) {
    drawDot(canvas, tail);
  } else {
    tail = radius.to + unitVector(radius.from - radius.to) * 26;
  }
  const Vec along = unitVector(radius.to - tail);
  drawArrow(canvas, tail, radius.to - along, Pen::Hair);
  const Vec middle = between(tail, radius.to, 0.45);
  canvas.label(frame.fullLabel(*radius.label),
               {{middle, turned(along)}, {middle, -turned(along)}, {tail, -along}});
}

} // namespace

void drawDimensions(Canvas& canvas, const FigureFrame& frame,
                    std::span<const DimensionLine> dimensions, const DimensionRoom& room) {
  using Kind = DimensionLine::Kind;
  for (const Measurement& radius : measurementsOf(frame, dimensions, Kind::Radius)) {
    drawRadius(canvas, frame, radius);
  }
  drawVerticals(canvas, frame, measurementsOf(frame, dimensions, Kind::Vertical), room);
  drawHorizontals(canvas, frame, measurementsOf(frame, dimensions, Kind::Horizontal),
                  canvas.bounds().low.y - room.below);
}

} // namespace intrados::report::drawing
