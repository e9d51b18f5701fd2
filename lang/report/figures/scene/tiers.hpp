#pragma once

#include <algorithm>
#include <vector>

namespace intrados::report::drawing {

/// Stacks intervals of a line in rows, so that no two in a row overlap. They may touch.
class Tiers {
public:
  /// The lowest row with room, counted from 0.
  int claim(double from, double to) {
    const Claim wanted{std::min(from, to), std::max(from, to)};
    int row = 0;
    while (std::ranges::any_of(claims_, [&](const Claim& held) {
      return held.row == row && held.from < wanted.to - touch && wanted.from < held.to - touch;
    })) {
      ++row;
    }
    claims_.push_back({wanted.from, wanted.to, row});
    return row;
  }

private:
  static constexpr double touch = 0.01;

  struct Claim {
    double from = 0;
    double to = 0;
    int row = 0;
  };

  std::vector<Claim> claims_;
};

} // namespace intrados::report::drawing
