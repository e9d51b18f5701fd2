#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace intrados::lower {

/// How far each equation is from holding; none where the problem has no solution.
using Misses = std::function<std::optional<std::vector<double>>(const std::vector<double>&)>;

/// The places that a search passes, from its start to a root.
using Path = std::vector<std::vector<double>>;

/// How a search learns the rates at which the equations change.
enum class Rates : std::uint8_t {
  Measured, ///< afresh at each step: Newton's method, which a student can follow
  Updated,  ///< from each step, for as long as that serves: Broyden's method, with fewer trials
};

/// Seeks several unknowns together. None if the search fails, or leads to a root that is known.
std::optional<Path> pathToNewRoot(const Misses& misses, const std::vector<double>& start,
                                  const std::vector<Path>& known, Rates rates);

/// Whether the equations are independent about this place, so that they could fix the unknowns.
bool areIndependent(const Misses& misses, const std::vector<double>& place);

} // namespace intrados::lower
