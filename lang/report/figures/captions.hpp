#pragma once

#include "lang/report/figures/diagrams/graph.hpp"

namespace intrados::report::drawing {

Text captionOf(const FigureFrame& frame, const Figure& figure);

/// A sketch in characters has one level base, whatever the members do.
Text sketchCaptionOf(const FigureFrame& frame, const Figure& figure);

} // namespace intrados::report::drawing
