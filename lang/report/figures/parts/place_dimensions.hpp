#pragma once

#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

// The dimensions that follow from where things stand, as against those that give the shape.

/// The figure's own dimensions, and a chain that places its loads, sections and hinge.
std::vector<DimensionLine> problemDimensions(const FigureFrame& frame, const ProblemFigure& figure);

/// A chain through the named points and the forces of a free body, and the height between its ends.
std::vector<DimensionLine> leverArms(const FigureFrame& frame, const FreeBodyFigure& figure);

} // namespace intrados::report::drawing
