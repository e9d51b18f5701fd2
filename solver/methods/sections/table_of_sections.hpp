#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// A table has at most this many intervals: far more than anyone reads, yet a second's work.
inline constexpr std::int64_t mostTableIntervals = 20'000;

/// x, y, sin θ, cos θ, N, Q and M at each multiple of `interval`, and both sides of each jump.
void tabulateSections(Arch& arch, const Value& interval, const Page& parent);

} // namespace intrados
