#pragma once

#include "lang/report/figures/diagrams/graph.hpp"

namespace intrados::report::drawing {

/// What a reader who cannot see the figure needs to know of it. `graph` is that of a diagram.
std::string descriptionOf(const FigureFrame& frame, const Figure& figure, const Graph* graph);

} // namespace intrados::report::drawing
