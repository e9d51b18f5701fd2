#pragma once

#include "solver/methods/forces/in_terms_of_x.hpp"
#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// A table has at most this many intervals: far more than anyone reads, yet a second's work.
inline constexpr std::int64_t mostTableIntervals = 20'000;

/// x, y, sin θ, cos θ, N, Q and M at each multiple of `interval`, and both sides of each jump.
void tabulateSections(LoadedStructure& loaded, InTermsOfX& inX, const Value& interval,
                      const OpenStep& parent);

/// The table that the diagrams of N and Q are plotted from.
void tabulateForDiagrams(LoadedStructure& loaded, InTermsOfX& inX,
                         const std::vector<Scalar>& forces, const OpenStep& parent);

} // namespace intrados
