#pragma once

#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"

namespace intrados::report::drawing {

inline constexpr double girderDepth = 6;

/// The whole structure on its supports: an arch with its tie, or a cable with its towers and
/// girder.
void drawStructure(Canvas& canvas, const FigureFrame& frame);

/// The two supports of an arch, or the towers of a cable, holding the points `a` and `b`.
void drawSupports(Canvas& canvas, const FigureFrame& frame, Vec a, Vec b);

enum class Hangers : std::uint8_t { Drawn, Cut };

/// The stiffening girder between two x on paper, with its hinge.
void drawGirder(Canvas& canvas, const FigureFrame& frame, double from, double to,
                Hangers hangers = Hangers::Drawn);

/// Names those corners of a frame that lie on the body.
void nameCorners(Canvas& canvas, const FigureFrame& frame, const Polyline& body);

/// Names A, B and the hinges. Call it late: a letter fits in where a longer label cannot.
void nameJoints(Canvas& canvas, const FigureFrame& frame);

/// Names a point of the axis, on the inner side if there is room.
void namePoint(Canvas& canvas, const FigureFrame& frame, const Name& name, Vec at, double gap = 5);

Pen ribPen(const FigureFrame& frame);

/// A deck on its columns, above the crown. Returns the height of its top.
double drawDeck(Canvas& canvas, const FigureFrame& frame);

} // namespace intrados::report::drawing
