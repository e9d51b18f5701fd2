#pragma once

#include "solver/model/segment.hpp"

#include <functional>

namespace intrados {

using FormulaOfX = std::function<Formula(const Formula& x)>;

/// The graph of y(x), with the formulas that the working shows for y and for dy/dx.
SegmentPtr graphSegment(const Value& from, const Value& to, FormulaOfX height, FormulaOfX gradient);

/// The graph of a function of Value::variable("x").
SegmentPtr graphSegment(const Value& from, const Value& to, const Value& height);

/// A straight member that runs to the right, or straight up or down.
SegmentPtr straightSegment(const Point& from, const Point& to);

/// An arc above its centre, traced by the angle φ up from the horizontal on A's side.
SegmentPtr arcSegment(Coordinates centre, Formula radius, const Value& fromAngle,
                      const Value& toAngle);

/// The angle φ of a point on a circle about `centre`.
Value angleOnArc(const Point& centre, const Point& point);

SegmentPtr halfEllipse(Quantity span, Quantity rise);

} // namespace intrados
