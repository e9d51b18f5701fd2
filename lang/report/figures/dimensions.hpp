#pragma once

#include "lang/report/figures/canvas.hpp"
#include "lang/report/figures/stage.hpp"

namespace intrados::report::drawing {

/// Horizontal dimensions go in tiers, `clearance` below all that is drawn so far. Vertical ones go
/// inside the arch where there is room, and else in tiers at its side.
void drawDimensions(Canvas& canvas, const Stage& stage, std::span<const DimensionLine> dimensions,
                    double clearance);

} // namespace intrados::report::drawing
