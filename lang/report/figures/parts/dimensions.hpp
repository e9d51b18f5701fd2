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

} // namespace intrados::report::drawing
