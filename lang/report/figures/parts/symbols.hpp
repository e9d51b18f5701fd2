#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "solver/derivation/figure.hpp"

namespace intrados::report::drawing {

// The conventional signs of statics, each of a fixed size on paper.

inline constexpr double hingeRadius = 2.6;
/// How far a pin or a roller reaches below its point.
inline constexpr double supportDepth = 18;

/// A force has a large head; with any other pen the head is small.
void drawArrow(Canvas& canvas, Vec tail, Vec tip, Pen pen = Pen::Force);
void drawArrowhead(Canvas& canvas, Vec tip, Vec direction, Pen pen);

/// A curved arrow over `sweep` radians, of which `facing` points at the middle.
void drawCurvedArrow(Canvas& canvas, Vec centre, double radius, Vec facing, double sweep);

void drawHinge(Canvas& canvas, Vec at);
void drawDot(Canvas& canvas, Vec at);

/// A line with hatching on the side that `into` points to.
void drawGround(Canvas& canvas, Vec centre, Vec into, double halfWidth);

/// A fixed end is set square to `alongRib`, which points from the support into the arch. A
/// roller or a guide pushes along `bearing`.
void drawSupport(Canvas& canvas, SupportKind kind, Vec at, Vec alongRib, Vec bearing = upward);
/// A coil from `at` to the ground, which lies in the direction `toward`.
void drawSpring(Canvas& canvas, Vec at, Vec toward);
void drawTurningSpring(Canvas& canvas, Vec at);

/// ⊕ or ⊖.
void drawSign(Canvas& canvas, Vec centre, bool positive);

/// The arc of an angle, from the direction `from`. Returns the spot for its label.
Spot drawAngle(Canvas& canvas, Vec vertex, Vec from, double sweep, double radius);

/// A dimension line with its two heads and its label, which goes on the side `toward`.
void drawMeasure(Canvas& canvas, Vec from, Vec to, Math text, Vec toward);

} // namespace intrados::report::drawing
