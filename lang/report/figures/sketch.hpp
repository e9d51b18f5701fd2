#pragma once

#include "lang/report/figures/graph.hpp"

namespace intrados::report::drawing {

/// The graph in block characters, with its extremes written beside it.
std::vector<std::string> sketchOf(const Stage& stage, const Graph& graph);

} // namespace intrados::report::drawing
