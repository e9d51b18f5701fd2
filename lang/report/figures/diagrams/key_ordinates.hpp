#pragma once

#include "lang/report/figures/diagrams/graph.hpp"

namespace intrados::report::drawing {

/// An ordinate that deserves a label.
struct KeyOrdinate {
  enum class Role : std::uint8_t {
    Extreme, ///< the greatest or the least of all
    Marked,  ///< one that the working uses, or a lesser turning point
    Feature, ///< an end, a corner, a side of a jump
    Zero,
  };

  Ordinate ordinate;
  Role role = Role::Feature;
  /// In a symbolic diagram these are exact, or absent: a sample's number is never shown.
  std::optional<Value> value;
  std::optional<Value> x;
  /// 1 where its piece lies to the right of it, −1 to the left, and 0 where the line runs on.
  int lean = 0;
  /// One side of a jump that stays on one side of the base: the two labels could be confused.
  bool besideStep = false;
};

/// The most important first; no two at one place, and few enough to label.
std::vector<KeyOrdinate> keyOrdinates(const FigureFrame& frame, const Graph& graph);

/// The greatest (`sense` 1) or least (−1) of them, if it is the graph's and is not zero.
const KeyOrdinate* extremeAmong(std::span<const KeyOrdinate> keys, const Graph& graph, int sense);

} // namespace intrados::report::drawing
