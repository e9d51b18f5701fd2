#pragma once

// What a figure is to show, to what is on the paper. One of the `views` draws each sort of figure
// from `parts` and `diagrams` on a Canvas, in a FigureFrame that all the figures of a solution
// share. The canvas places labels last, clear of lines and of each other, and gives a Scene of
// plain strokes and text, which `export` writes as SVG, TikZ or Word's shapes.

#include "lang/report/figures/diagrams/graph.hpp"
#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report::drawing {

Scene sceneOf(const FigureFrame& frame, const Figure& figure);

Text captionOf(const FigureFrame& frame, const Figure& figure);

/// What explains its marks. A solution says each of these under the first figure that needs it.
std::vector<Phrase> legendOf(const FigureFrame& frame, const Figure& figure);

/// What a reader who cannot see the figure needs to know of it. A diagram's `graph` is made if it
/// is not given.
std::string descriptionOf(const FigureFrame& frame, const Figure& figure,
                          const Graph* graph = nullptr);

/// A small plot for a terminal, in lines of at most 90 columns. Empty for all figures but the
/// diagram of M, an envelope and an influence line that shows no load.
std::vector<std::string> sketchOf(const FigureFrame& frame, const Figure& figure);

/// Differs from captionOf() for a frame, whose members a sketch lays out on one level base.
Text sketchCaptionOf(const FigureFrame& frame, const Figure& figure);

} // namespace intrados::report::drawing
