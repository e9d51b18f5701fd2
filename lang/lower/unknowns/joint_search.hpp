#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace intrados::lower {

/// How far each equation is from holding; none where the problem has no solution.
using Misses = std::function<std::optional<std::vector<double>>(const std::vector<double>&)>;

/// The places that Newton's method passes, from its start to a root.
using Path = std::vector<std::vector<double>>;

/// Seeks several unknowns together. None if the search fails, or leads to a root that is known.
std::optional<Path> pathToNewRoot(const Misses& misses, const std::vector<double>& start,
                                  const std::vector<Path>& known);

} // namespace intrados::lower
