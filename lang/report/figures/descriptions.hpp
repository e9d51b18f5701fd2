#pragma once

#include "lang/report/figures/diagrams/graph.hpp"

namespace intrados::report::drawing {

/// What a reader who cannot see the figure needs to know of it. A diagram's `graph` is made
/// if it is not given.
std::string descriptionOf(const FigureFrame& frame, const Figure& figure,
                          const Graph* graph = nullptr);

} // namespace intrados::report::drawing
