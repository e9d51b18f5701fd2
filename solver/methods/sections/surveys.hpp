#pragma once

#include "solver/methods/sections/section_forces.hpp"

namespace intrados {

// Results that cover the whole axis.

/// Those of N, Q, M and tension that the structure has.
std::vector<Scalar> forcesOf(const Structure& structure);

/// A table has at most this many intervals: far more than anyone reads, yet a second's work.
inline constexpr std::int64_t mostTableIntervals = 20'000;

/// x, y, sin θ, cos θ, N, Q and M at each multiple of `interval`, and both sides of each jump.
void tabulateSections(Arch& arch, const Value& interval, const Page& parent);

/// The diagrams of M, N and Q, or of those that the structure has.
void drawDiagrams(Arch& arch, const Page& parent);

PiecewiseAnswer traceThrustLine(Arch& arch, const Page& parent);

/// y in terms of x; a vertical member in terms of its own variable.
PiecewiseAnswer equationOfAxis(const Geometry& geometry, const Page& parent);

/// The length of the axis; for a parabolic cable, beside the usual approximation.
Quantity measureAxis(const Structure& structure, const Page& parent);

} // namespace intrados
