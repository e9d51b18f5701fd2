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

} // namespace intrados::report::drawing
