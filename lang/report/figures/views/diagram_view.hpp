#pragma once

#include "lang/report/figures/diagrams/graph.hpp"
#include "lang/report/figures/scene/canvas.hpp"

namespace intrados::report::drawing {

void drawView(Canvas& canvas, const FigureFrame& frame, const Graph& graph);

} // namespace intrados::report::drawing
