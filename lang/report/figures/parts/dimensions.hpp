#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

/// Where dimensions stand, leaving room for the labels of what is drawn so far.
struct DimensionRoom {
  double below = 18;
  double beside = 12;
  /// 1 or −1 puts every height on the right or the left. With 0 they go inside the arch if they
  /// can.
  int side = 0;
};

/// Lengths go in tiers below the drawing, and heights inside it or in tiers at its side.
void drawDimensions(Canvas& canvas, const FigureFrame& frame,
                    std::span<const DimensionLine> dimensions, const DimensionRoom& room);

// Dimensions that are derived from the positions of loads and points, and do not give the shape.

/// The figure's own dimensions, and a chain that places its loads, sections and hinge.
std::vector<DimensionLine> problemDimensions(const FigureFrame& frame, const ProblemFigure& figure);

/// A chain through the named points and the forces of a free body, and the height between its ends.
std::vector<DimensionLine> leverArms(const FigureFrame& frame, const FreeBodyFigure& figure);

} // namespace intrados::report::drawing
