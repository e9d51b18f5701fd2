#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

void drawView(Canvas& canvas, const FigureFrame& frame, const GraphicalFigure& figure);

} // namespace intrados::report::drawing
