#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

void drawConstruction(Canvas& canvas, const FigureFrame& frame, const Construction& construction);

/// The part of a line that lies in the windowAround() the frame.
void drawClipped(Canvas& canvas, const FigureFrame& frame, Vec from, Vec to, Pen pen);

/// The hangers' pull, down on the cable and up on the girder.
void drawHangerLoad(Canvas& canvas, const FigureFrame& frame, const Quantity& load);

/// A dashed arrow above the load that it stands for.
void drawResultants(Canvas& canvas, const FigureFrame& frame, std::span<const Arrow> resultants);

} // namespace intrados::report::drawing
