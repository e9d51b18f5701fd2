#pragma once

#include "lang/report/figures/canvas.hpp"
#include "lang/report/figures/graph.hpp"

namespace intrados::report::drawing {

// How each sort of figure is drawn.

void drawView(Canvas& canvas, const Stage& stage, const ProblemFigure& figure);
void drawView(Canvas& canvas, const Stage& stage, const FreeBodyFigure& figure);
void drawView(Canvas& canvas, const Stage& stage, const Graph& graph);
void drawView(Canvas& canvas, const Stage& stage, const ThrustLineFigure& figure);
void drawView(Canvas& canvas, const Stage& stage, const DeflectionFigure& figure);
void drawView(Canvas& canvas, const Stage& stage, const GraphicalFigure& figure);

/// The body is the simply supported beam of the same span, which a funicular shape starts from.
bool isBeam(const Stage& stage, const FreeBodyFigure& figure);

/// The paper around the arch to which lines that may run far off are clipped.
inline Box windowAround(const Stage& stage) {
  return {stage.bounds().low - Vec{35, 45}, stage.bounds().high + Vec{35, 90}};
}

} // namespace intrados::report::drawing
