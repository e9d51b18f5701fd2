#include "lang/report/figures/scene/ink_map.hpp"

#include <bit>

namespace intrados::report::drawing {

void InkMap::mark(Vec from, Vec to) {
  const Vec shift{margin, margin};
  const auto inside = clipped(from + shift, to + shift, Box{{1, 1}, {side - 1, side - 1}});
  if (!inside) {
    return;
  }
  const Vec run = inside->second - inside->first;
  const int steps = 1 + static_cast<int>(std::max(std::abs(run.x), std::abs(run.y)));
  const Vec step = run * (1.0 / steps);
  Vec at = inside->first;
  for (int i = 0; i <= steps; ++i, at = at + step) {
    const int column = static_cast<int>(at.x);
    bits_[wordAt(column, static_cast<int>(at.y))] |= std::uint64_t{1} << (column % wordBits);
  }
}

int InkMap::inkIn(const Box& box) const {
  const auto square = [](double at) {
    return static_cast<int>(std::clamp(at + margin, 0.0, side - 1.0));
  };
  const int left = square(box.low.x);
  const int right = square(box.high.x);
  const int bottom = square(box.low.y);
  const int top = square(box.high.y);
  constexpr std::uint64_t all = ~std::uint64_t{0};
  int count = 0;
  for (int first = left - (left % wordBits); first <= right; first += wordBits) {
    const std::uint64_t mask =
        (all << std::max(left - first, 0)) & (all >> std::max(first + wordBits - 1 - right, 0));
    for (int row = bottom; row <= top; ++row) {
      if (const std::uint64_t word = bits_[wordAt(first, row)] & mask) {
        count += std::popcount(word);
      }
    }
  }
  return count;
}

} // namespace intrados::report::drawing
