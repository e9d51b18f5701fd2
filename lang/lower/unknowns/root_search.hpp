#pragma once

#include "solver/math/real_function.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace intrados::lower {

// Searches that look for every root, so that none is picked silently. A function is not finite, or
// gives nothing, where the problem has no solution.

struct Scan {
  std::vector<double> roots;
  /// The least and the greatest value that the function took; none if it took none.
  std::optional<std::pair<double, double>> range;
};

/// Over sixteen decades about `typical`, and no higher than `most`. `perDecade` is for the middle
/// six.
Scan scanForRoots(const RealFunction& miss, double typical, double most, int perDecade);

using Misses = std::function<std::optional<std::vector<double>>(const std::vector<double>&)>;

/// The places that Newton's method passes, from its start to a root.
using Path = std::vector<std::vector<double>>;

/// One path to each distinct root, from starts about `typical`.
std::vector<Path> searchTogether(const Misses& misses, const std::vector<double>& typical);

} // namespace intrados::lower
