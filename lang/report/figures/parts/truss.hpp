#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"

#include <vector>

namespace intrados::report::drawing {

inline constexpr double jointRadius = 2;

/// Every bar and joint, without the supports.
void drawBars(Canvas& canvas, const FigureFrame& frame);

/// Letters the joints that the body holds, or all of them; of very many, those that have room.
void nameTrussJoints(Canvas& canvas, const FigureFrame& frame, const std::vector<bool>& body = {});

} // namespace intrados::report::drawing
