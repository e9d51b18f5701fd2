#pragma once

#include "solver/math/real_function.hpp"

#include <optional>
#include <vector>

namespace intrados::lower {

struct Scan {
  /// Where the function changes sign or touches zero. A jump or a pole may be among them.
  std::vector<double> roots;
  /// The least and the greatest value that the function took; none if it took none.
  std::optional<std::pair<double, double>> range;
};

/// Looks for every root, so that none is picked silently: over sixteen decades about `typical`, and
/// no higher than `most`. `perDecade` is for the middle four. The function is not finite where the
/// problem has no solution.
Scan scanForRoots(const RealFunction& miss, double typical, double most, int perDecade);

} // namespace intrados::lower
