#pragma once

// What a figure is to show, to what is on the paper. One of the `views` draws each sort of figure
// from `parts` and `diagrams` on a Canvas, in a FigureFrame that all the figures of a solution
// share. The canvas places labels last, clear of lines and of each other, and gives a Scene of
// plain strokes and text, which `export` writes as SVG, TikZ or Word's shapes.

#include "lang/report/figures/scene/figure_frame.hpp"
#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report::drawing {

Scene sceneOf(const FigureFrame& frame, const Figure& figure);

/// A small plot for a terminal, in lines of at most 90 columns. Empty for all figures but the
/// diagram of M, an envelope and an influence line that shows no load.
std::vector<std::string> sketchOf(const FigureFrame& frame, const Figure& figure);

} // namespace intrados::report::drawing
