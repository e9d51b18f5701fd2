#pragma once

#include "lang/report/figures/canvas.hpp"
#include "lang/report/figures/graph.hpp"

namespace intrados::report::drawing {

/// Gives a drawn diagram its title and key ordinates. The `named` points of its base get no x.
void labelDiagram(Canvas& canvas, const Stage& stage, const Graph& graph, Polyline named);

} // namespace intrados::report::drawing
