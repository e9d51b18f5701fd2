#pragma once

#include "lang/report/figures/stage.hpp"

namespace intrados::report::drawing {

// The dimensions that follow from where things stand, as against those that give the shape.

/// The figure's own dimensions, and a chain that places its loads, sections and hinge.
std::vector<DimensionLine> problemDimensions(const Stage& stage, const ProblemFigure& figure);

/// A chain through the named points and the forces of a free body, and the height between its ends.
std::vector<DimensionLine> leverArms(const Stage& stage, const FreeBodyFigure& figure);

} // namespace intrados::report::drawing
