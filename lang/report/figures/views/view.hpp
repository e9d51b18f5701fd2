#pragma once

#include "lang/report/figures/diagrams/graph.hpp"
#include "lang/report/figures/scene/canvas.hpp"

namespace intrados::report::drawing {

// A view for each sort of Figure.

void drawView(Canvas& canvas, const FigureFrame& frame, const ProblemFigure& figure);
void drawView(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure);
void drawView(Canvas& canvas, const FigureFrame& frame, const Graph& graph);
void drawView(Canvas& canvas, const FigureFrame& frame, const ThrustLineFigure& figure);
void drawView(Canvas& canvas, const FigureFrame& frame, const DeflectionFigure& figure);
void drawView(Canvas& canvas, const FigureFrame& frame, const GraphicalFigure& figure);
void drawView(Canvas& canvas, const FigureFrame& frame, const MembersFigure& figure);
void drawView(Canvas& canvas, const FigureFrame& frame, const BarForcesFigure& figure);
/// For a free body of joints.
void drawTrussPart(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure);

/// Whether the body is the simply supported beam of the same span, which a funicular shape starts
/// from.
bool isBeam(const FigureFrame& frame, const FreeBodyFigure& figure);

} // namespace intrados::report::drawing
