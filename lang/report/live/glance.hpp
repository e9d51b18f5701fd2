#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/live/figure_place.hpp"

namespace intrados::report {

/// What follows a drag: a solution without its working, which is most of the time of a report.
struct Glance {
  /// SVG: the problem's figure, with the line of thrust if the solution has one.
  std::string figure;
  /// How the structure lies in that figure.
  std::optional<FigurePlace> place;
  /// HTML: one diagram, of M where there is one, and the answers that are single values.
  std::string outcome;
};

/// With `held`, the figure keeps the place and the scale that it had when the drag began.
Glance glanceAt(lower::SolvedProblem problem, const std::optional<FigurePlace>& held);

} // namespace intrados::report
