#pragma once

#include "lang/report/figures/diagrams/graph.hpp"
#include "lang/report/figures/scene/canvas.hpp"

namespace intrados::report::drawing {

/// Gives a drawn diagram its title and key ordinates. The `named` points of its base get no x.
void labelDiagram(Canvas& canvas, const FigureFrame& frame, const Graph& graph, Polyline named);

} // namespace intrados::report::drawing
