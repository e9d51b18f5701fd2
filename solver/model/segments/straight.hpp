#pragma once

#include "solver/model/axis/segment.hpp"

namespace intrados {

/// A straight member that runs to the right, or straight up or down.
SegmentPtr straightSegment(const Point& from, const Point& to);

} // namespace intrados
