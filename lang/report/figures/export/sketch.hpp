#pragma once

#include "lang/report/figures/diagrams/graph.hpp"

namespace intrados::report::drawing {

/// The graph in block characters, with its extremes written beside it.
std::vector<std::string> sketchOf(const FigureFrame& frame, const Graph& graph);

} // namespace intrados::report::drawing
