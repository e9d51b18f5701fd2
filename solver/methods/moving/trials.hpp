#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/methods/moving/travelling_load.hpp"

namespace intrados {

/// A position at which a train, or a uniform load of fixed length, may do its worst.
struct Trial {
  /// The x of the first axle or the left end; none for the load off the span.
  std::optional<Value> start;
  /// The side from which it comes to that position, which counts where the line jumps.
  Side approach = Side::Right;
  Value effect;
  /// For a position where the effect is stationary: the slope that vanishes, and its root.
  std::optional<Derivative> slope;
  std::optional<Root> root;
  /// For a uniform load there: the parts of the line where its two ends stand; null off the span.
  std::optional<std::array<const InfluenceLine::Part*, 2>> underEnds;
  /// Whether the position was found by a numerical search.
  bool isSearched = false;
};

/// Another axle at the peak of the line, and the effect of the train then.
struct Rival {
  Name axle;
  Formula effect;
};

struct WorstTrial {
  Trial trial;
  /// The one that comes nearest to it, where the worst has an axle at a peak.
  std::optional<Rival> rival;
};

/// Compares every position that can be the worst: an axle or an end of the load at a break in
/// the line, or between those a place where the effect is stationary. `step` shows how
/// the worst is placed.
WorstTrial worstTrial(const Axis& axis, const Bindings& sample, const InfluenceLine& line,
                      const TravellingLoad& load, Extremity which, const OpenStep& step);

} // namespace intrados
