#include "lang/report/figures/scene/placement.hpp"

#include "lang/report/figures/scene/text_metrics.hpp"

#include <numbers>

namespace intrados::report::drawing {
namespace {

// Costs are measured in points of distance from the anchor.
constexpr double costOfTurn = 1.6;
constexpr double costOfLaterSpot = 2.5;
constexpr double costOfLeader = 8;
constexpr double costOfCoveringLine = 70;
constexpr double costOfCoveringFaintLine = 5;
constexpr double costOfWidening = 0.15;
constexpr double dearestOptional = 17;
/// From farther off than this, a label needs a leader to say what it belongs to.
constexpr double unledDistance = 6;

struct Offset {
  double distance = 0;
  /// The cosine and sine of the turn away from the preferred side.
  Vec turn;
  double cost = 0;
};

const std::vector<Offset>& offsetsByCost() {
  static const std::vector<Offset> offsets = [] {
    std::vector<Offset> all;
    for (const double distance : {0, 2, 5, 11, 17, 25, 36, 50, 68}) {
      for (int turn = -7; turn <= 8; ++turn) {
        all.push_back({distance, onGrid(heading(turn * std::numbers::pi / 8)),
                       distance + (std::abs(turn) * costOfTurn) +
                           (distance > unledDistance ? costOfLeader : 0)});
      }
    }
    std::ranges::stable_sort(all, {}, &Offset::cost);
    return all;
  }();
  return offsets;
}

Placement candidateAt(const Spot& spot, const Offset& offset, Vec size) {
  const Vec side = spot.toward * offset.turn.x + turned(spot.toward) * offset.turn.y;
  const Vec near = spot.anchor + side * (spot.gap + offset.distance);
  // The point of the box's rim that faces the anchor, as a share of its half size.
  const Vec rim = side * (1 / std::max(std::abs(side.x), std::abs(side.y)));
  Placement candidate;
  candidate.label.box = Box::around(near + Vec{rim.x * size.x, rim.y * size.y} * 0.5, size);
  if (std::abs(rim.x) > 0.7) {
    candidate.label.align = rim.x > 0 ? Label::Align::Left : Label::Align::Right;
  }
  if (spot.led) {
    candidate.leader = {spot.anchor, near};
  } else if (offset.distance > unledDistance) {
    candidate.leader = {spot.anchor + side * (spot.gap - 2), near};
  }
  return candidate;
}

bool clashes(const Placement& candidate, std::span<const Label> placed) {
  const Box& box = candidate.label.box;
  // Labels side by side need a word's space between them, or they read as one.
  const Box room{box.low - Vec{2.5, 0.3}, box.high + Vec{2.5, 0.3}};
  return std::ranges::any_of(placed, [&](const Label& other) {
    return room.overlaps(other.box) ||
           (candidate.leader &&
            clipped(candidate.leader->first, candidate.leader->second, other.box));
  });
}

/// The cost of the lines under a label and of widening the figure. Sets Label::masked.
double costOfCovering(Label& label, const Occupancy& paper) {
  const Box& box = label.box;
  const int lines = paper.lines.inkIn(box);
  const int faintLines = paper.faintLines.inkIn(box);
  label.masked = lines + faintLines > 0;
  const double widening =
      std::max({0.0, paper.bounds.low.x - box.low.x, box.high.x - paper.bounds.high.x});
  return (lines > 0 ? costOfCoveringLine + lines : 0) +
         (faintLines > 0 ? costOfCoveringFaintLine + (0.1 * faintLines) : 0) +
         (costOfWidening * widening);
}

/// The last resort: a place above the whole drawing, with a leader.
Placement aboveAll(Vec anchor, Vec size, const Box& bounds) {
  const Vec foot{anchor.x, std::max(bounds.high.y, anchor.y) + 2};
  return {{.box = Box::around(foot + upward * (size.y / 2), size)}, std::pair{anchor, foot}};
}

} // namespace

std::optional<Placement> place(const LabelRequest& request, const Occupancy& paper,
                               std::span<const Label> placed) {
  const Vec size = extentOf(request.text);
  const bool required = request.need == Need::Required;
  std::optional<Placement> best;
  double least = required ? std::numeric_limits<double>::max() : dearestOptional;
  double handicap = 0;
  for (const Spot& spot : request.spots) {
    for (const Offset& offset : offsetsByCost()) {
      if (handicap + offset.cost >= least) {
        break;
      }
      Placement candidate = candidateAt(spot, offset, size);
      if (clashes(candidate, placed)) {
        continue;
      }
      const double cost = handicap + offset.cost + costOfCovering(candidate.label, paper);
      if (cost < least) {
        least = cost;
        best = std::move(candidate);
      }
    }
    handicap += costOfLaterSpot;
  }
  if (!best && required) {
    best = aboveAll(request.spots.front().anchor, size, paper.bounds);
  }
  if (best) {
    best->label.text = request.text;
  }
  return best;
}

} // namespace intrados::report::drawing
