#pragma once

#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

/// A value of a diagram, and where on paper it is set off from.
struct Ordinate {
  /// In the problem's units.
  double x = 0;
  double value = 0;
  /// The distance along the base line, in points.
  double along = 0;
  Vec foot;
  /// The unit vector in which a positive value is set off.
  Vec positive = upward;
};

/// The ordinates of one piece, close enough together to be joined by straight lines.
struct SampledPiece {
  const Piece* piece = nullptr;
  std::vector<Ordinate> ordinates;
  /// Its turning points and zeros between the ends, found to the precision of a label.
  std::vector<Ordinate> turns;
  std::vector<Ordinate> zeros;
};

using SampledLine = std::vector<SampledPiece>;

/// A diagram in numbers.
struct Graph {
  Graph(const FigureFrame& frame, const DiagramFigure& source);

  const DiagramFigure* figure;
  /// Plotted square to the members, where some are vertical; else on a level base, against x.
  bool onMembers = false;
  bool symbolic = false;
  /// On a level base, whether a positive value is set off downward.
  bool isInverted = false;
  /// Points of paper to one unit of x.
  double xScale = 1;
  /// Points of paper to one unit of the value; 0 where that is zero throughout.
  double valueScale = 0;
  double least = 0;
  double greatest = 0;
  /// One line, or an envelope's upper and lower ones.
  std::vector<SampledLine> lines;

  [[nodiscard]] Vec tip(const Ordinate& ordinate) const {
    return ordinate.foot + ordinate.positive * (ordinate.value * valueScale);
  }
  /// The name of a position on the base: on an influence line it is the load's, not the section's.
  [[nodiscard]] Name position() const {
    return figure->kind == DiagramFigure::Kind::Influence ? "xi"_role : "x"_role;
  }
  /// Whether two values differ by no more than rounding.
  [[nodiscard]] bool same(double first, double second) const {
    return std::abs(first - second) <= 1e-7 * (greatest - least);
  }
  [[nodiscard]] bool isExtreme(double value) const {
    return same(value, least) || same(value, greatest);
  }
};

/// The hinges to mark on the base. A simple beam has none.
std::span<const Landmark> hingesOn(const FigureFrame& frame, const Graph& graph);

/// The value of a level graph's first line at an x that lies strictly within one of its pieces.
std::optional<double> valueInside(const FigureFrame& frame, const Graph& graph, double x);

/// The ordinates at `start`, `start` + `pitch` and so on, along the base.
std::vector<Ordinate> atIntervals(const SampledLine& line, double start, double pitch);

/// Whether it shows moments along a level base, and the course draws sagging below that.
bool isOnTensionSide(const DiagramFigure& figure);

/// Whether the diagram is to be plotted square to the members.
bool hasVerticalMembers(const DiagramFigure& figure);

} // namespace intrados::report::drawing
