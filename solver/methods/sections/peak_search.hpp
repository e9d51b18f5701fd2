#pragma once

#include "solver/math/real_function.hpp"
#include "solver/methods/statics/portions.hpp"

namespace intrados {

/// A place found by search, as a decimal. Exact arithmetic can go on from that, which on a flat arc
/// cancels more digits than a double has. Unless it is round, it is too long to be printed in full
/// as a given number would be.
Value decimalPlace(double x, double span);

/// A place that such a search has found in a portion. One very near an end is that end.
struct FoundPlace {
  FoundPlace(const Portions& portions, std::size_t index, double parameter);

  /// What is worked out at a place between the ends has no closed form, however exact it looks.
  [[nodiscard]] Value result(const Value& value) const {
    return isEnd ? value : approximate(value);
  }

  Station at;
  /// The side of it on which the portion lies.
  Side side = Side::Right;
  bool isEnd = true;
};

struct Peak {
  double at = 0;
  double value = 0;
};

/// The greatest value of a function that is smooth between its ends, ends included.
Peak highestBetween(const RealFunction& function, double from, double to, int samples);

} // namespace intrados
