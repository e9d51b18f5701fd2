#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace intrados::lower {

/// How far each equation is from holding, as a fraction of a fixed size that suits it; none where
/// the problem has no solution.
using Misses = std::function<std::optional<std::vector<double>>(const std::vector<double>&)>;

/// The places that a search passes, from its start to a root.
using Path = std::vector<std::vector<double>>;

enum class Method : std::uint8_t {
  Newton,   ///< measures the rates afresh at each step, which a student can follow
  Broyden,  ///< updates them from each step for as long as that serves, and so takes fewer trials
  Thorough, ///< as Broyden, and goes on along a jump, or where the equations are dependent
};

/// Seeks several unknowns together. None if the search fails, or leads to a root that is known.
std::optional<Path> pathToNewRoot(const Misses& misses, const std::vector<double>& start,
                                  const std::vector<Path>& known, Method method);

/// Whether one equation follows from the others about this place, or does not change there.
bool areDependent(const Misses& misses, const std::vector<double>& place);

} // namespace intrados::lower
