#pragma once

#include "solver/math/real_function.hpp"

#include <limits>
#include <optional>
#include <vector>

namespace intrados::lower {

/// Where an unknown is sought.
struct SearchRange {
  double least = 0;
  double typical = 1;
  double most = std::numeric_limits<double>::max();
};

struct Scan {
  /// Where the function changes sign or touches zero. A jump or a pole may be among them.
  std::vector<double> roots;
  /// The least and the greatest value that the function took; none if it took none.
  std::optional<std::pair<double, double>> range;
};

/// Looks for every root, so that none is picked silently: over at most sixteen decades about the
/// typical value, with `perDecade` for the middle four. The function is not finite where the
/// problem has no solution.
Scan scanForRoots(const RealFunction& miss, SearchRange range, int perDecade);

} // namespace intrados::lower
