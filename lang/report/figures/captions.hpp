#pragma once

#include "lang/report/figures/figures.hpp"
#include "lang/report/figures/graph.hpp"

namespace intrados::report::drawing {

Caption captionOf(const Stage& stage, const Figure& figure);

/// What a reader who cannot see the figure needs to know of it. `graph` is that of a diagram.
std::string descriptionOf(const Stage& stage, const Figure& figure, const Graph* graph);

} // namespace intrados::report::drawing
