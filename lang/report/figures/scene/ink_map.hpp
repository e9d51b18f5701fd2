#pragma once

#include "lang/report/figures/scene/plane.hpp"

#include <cstdint>

namespace intrados::report::drawing {

/// Which square points of the paper a line runs through. Far from the drawing, all are blank.
class InkMap {
public:
  void mark(Vec from, Vec to);
  /// The number of inked squares that the box touches.
  [[nodiscard]] int inkIn(const Box& box) const;

private:
  static constexpr int margin = 224;
  static constexpr int side = 704;
  static constexpr int wordBits = 64;

  static std::size_t wordAt(int column, int row) {
    return static_cast<std::size_t>((row * side) + column) / wordBits;
  }

  std::vector<std::uint64_t> bits_ = std::vector<std::uint64_t>(wordAt(0, side));
};

} // namespace intrados::report::drawing
