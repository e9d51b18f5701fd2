#pragma once

#include "lang/report/figures/parts/load_selection.hpp"
#include "lang/report/figures/scene/canvas.hpp"

namespace intrados::report::drawing {

/// Returns where the blocks that stand above the body lie.
std::vector<Box> drawDistributedLoads(Canvas& canvas, const FigureFrame& frame,
                                      std::span<const Shown<DistributedPicture>> loads,
                                      const Box& body);

/// A row of arrows on the line from `from` to `to`, their tails at `rise` and `endRise` from it.
/// They point at the line if `pressing`, and else away from it.
void drawLoadBlock(Canvas& canvas, Vec from, Vec to, Vec rise, Vec endRise, bool pressing = true);

} // namespace intrados::report::drawing
