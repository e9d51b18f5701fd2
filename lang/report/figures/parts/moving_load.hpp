#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

/// A sketch of the load above all that is drawn so far.
void drawMovingLoad(Canvas& canvas, const FigureFrame& frame, const MovingPicture& load);

/// Of a longer train, only so many axles are drawn, and so many labelled.
inline constexpr std::size_t mostDrawnAxles = 40;

inline constexpr std::size_t mostLabelledAxles = 6;

} // namespace intrados::report::drawing
