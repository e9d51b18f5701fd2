#pragma once

// What only the page shows of a solution. `live_report` is its HTML with each symbol marked, and
// says where the structure lies in the figures. The rest is made when the reader asks for it: a
// `glance` at each step of a drag, the `glossary` of its symbols, and `sliding` for a moving load.

#include "lang/report/document/article.hpp"
#include "lang/report/live/figure_place.hpp"
#include "lang/report/report.hpp"

namespace intrados::report {

/// An influence line among the figures of a report.
struct ShownLine {
  /// Among all the report's figures, from 0.
  std::size_t figure = 0;
  DiagramFigure line;
  FigurePlace place;
};

struct LiveReport {
  Rendering rendering;
  /// Of the first figure, which is the problem's.
  std::optional<FigurePlace> place;
  std::vector<ShownLine> lines;
};

/// The HTML of render(), but for the marks. Only `options.number` and `options.verbosity` are read.
LiveReport renderLive(const lower::SolvedProblem& problem, const RenderOptions& options);

/// The whole article, with its figures drawn.
Article liveArticleOf(const lower::SolvedProblem& problem, const RenderOptions& options);

} // namespace intrados::report
