#pragma once

#include "lang/report/figures/parts/load_selection.hpp"
#include "lang/report/figures/scene/canvas.hpp"

namespace intrados::report::drawing {

/// Draws loads on a body that is already on the canvas, within the box `body`. Given `deck`, the
/// forces stand on a deck at that height.
void drawLoads(Canvas& canvas, const FigureFrame& frame, const LoadSelection& loads,
               const Box& body, std::optional<double> deck = {});

/// Whether a force is drawn with its tip at its point, or its tail.
enum class Grip : std::uint8_t { Push, Pull };

/// Draws a force or a couple at `at`. It takes the other grip where the preferred one is crowded.
void drawForce(Canvas& canvas, const FigureFrame& frame, const Arrow& force, Vec at, Math text,
               Grip preferred);

/// Draws the loads, and returns the boxes of the blocks that stand above the body.
std::vector<Box> drawDistributedLoads(Canvas& canvas, const FigureFrame& frame,
                                      std::span<const Shown<DistributedPicture>> loads,
                                      const Box& body);

/// A row of arrows on the line from `from` to `to`, their tails at `rise` and `endRise` from it.
/// They point at the line if `pressing`, and else away from it.
void drawLoadBlock(Canvas& canvas, Vec from, Vec to, Vec rise, Vec endRise, bool pressing = true);

/// Draws a moving load above all that is drawn so far.
void drawMovingLoad(Canvas& canvas, const FigureFrame& frame, const MovingPicture& load);

/// Of a longer train, only so many axles are drawn, and so many labelled.
inline constexpr std::size_t mostDrawnAxles = 40;
inline constexpr std::size_t mostLabelledAxles = 6;

} // namespace intrados::report::drawing
