#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

void drawView(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure);

/// The body is the simply supported beam of the same span, which a funicular shape starts from.
bool isBeam(const FigureFrame& frame, const FreeBodyFigure& figure);

} // namespace intrados::report::drawing
