#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/live/live_report.hpp"

namespace intrados::report {

/// One position of the moving load on an influence line.
struct Stop {
  /// In the working units: where the first axle or the front of the load stands, and its effect.
  double position = 0;
  double effect = 0;
  /// From the base to the line under each axle, or all along a uniform load. Like `grip`, the ends
  /// are shares of the figure.
  std::vector<std::pair<Vec, Vec>> ordinates;
  /// Where the load is held.
  Vec grip;
  /// The position, and the effect with its working.
  Text words;
};

/// The problem's moving load, or else a unit load, at each multiple of `step` from where it comes
/// on to the span to where it leaves.
std::vector<Stop> stopsAlong(const ShownLine& shown, const lower::SolvedProblem& problem,
                             double step);

} // namespace intrados::report
