#pragma once

#include "lang/report/figures/canvas.hpp"
#include "lang/report/figures/load_selection.hpp"

namespace intrados::report::drawing {

/// Draws loads on a body that is already on the canvas, and fills `body` there.
void drawLoads(Canvas& canvas, const Stage& stage, const LoadSelection& loads, const Box& body);

/// Returns where the blocks that stand above the body lie.
std::vector<Box> drawDistributedLoads(Canvas& canvas, const Stage& stage,
                                      std::span<const Shown<DistributedPicture>> loads,
                                      const Box& body);

/// A row of arrows on the line from `from` to `to`, their tails at `rise` and `endRise` from it.
/// They point at the line if `pressing`, and else away from it.
void drawLoadBlock(Canvas& canvas, Vec from, Vec to, Vec rise, Vec endRise, bool pressing = true);

/// Whether a force is drawn with its tip at its point, or its tail.
enum class Grip : std::uint8_t { Push, Pull };

/// Draws a force or a couple at `at`. It takes the other grip where the preferred one is crowded.
void drawForce(Canvas& canvas, const Stage& stage, const Arrow& force, Vec at, Math text,
               Grip preferred);

/// A sketch of the load above all that is drawn so far.
void drawMovingLoad(Canvas& canvas, const Stage& stage, const MovingPicture& load);

/// Of a longer train, only so many axles are drawn, and so many labelled.
inline constexpr std::size_t mostDrawnAxles = 40;
inline constexpr std::size_t mostLabelledAxles = 6;

} // namespace intrados::report::drawing
