#pragma once

#include "solver/model/axis/segment.hpp"

namespace intrados {

/// An arc above its centre, traced by the angle φ up from the horizontal on A's side.
SegmentPtr arcSegment(Coordinates centre, Formula radius, const Value& fromAngle,
                      const Value& toAngle);

/// The angle φ of a point on a circle about `centre`.
Value angleOnArc(const Point& centre, const Point& point);

SegmentPtr halfEllipse(Quantity span, Quantity rise);

} // namespace intrados
