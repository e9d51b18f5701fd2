#pragma once

#include "solver/math/quantity.hpp"

namespace intrados {

/// An intensity that is uniform, or varies linearly from `start` to `end`.
struct Intensity {
  Quantity start;
  Quantity end;

  [[nodiscard]] bool isUniform() const { return start.value == end.value; }
  /// The intensity at a fraction of the way; it keeps its name at the two ends.
  [[nodiscard]] Quantity at(const Value& fraction) const;
  [[nodiscard]] Intensity between(const Value& from, const Value& to) const {
    return {at(from), at(to)};
  }
  [[nodiscard]] Name name() const { return start.name.empty() ? end.name : start.name; }
};

} // namespace intrados
