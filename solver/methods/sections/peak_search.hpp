#pragma once

#include "solver/math/real_function.hpp"
#include "solver/model/axis/axis.hpp"

namespace intrados {

/// A place found by search, as a decimal. Exact arithmetic can go on from that, which on a flat arc
/// cancels more digits than a double has. Unless it is round, it is too long to be printed in full
/// as a given number would be.
Value decimalPlace(double x, double span);

/// The place of a segment that such a search has found.
Station stationNear(const Axis& axis, std::size_t index, double parameter);

struct Peak {
  double at = 0;
  double value = 0;
};

/// The greatest value of a function that is smooth between its ends, ends included.
Peak highestBetween(const RealFunction& function, double from, double to, int samples);

} // namespace intrados
