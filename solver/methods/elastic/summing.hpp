#pragma once

#include "solver/methods/elastic/rib_integral.hpp"

namespace intrados {

/// A place at which a summing rule reads its integrand.
struct RuleNode {
  Value parameter;
  Value weight;
  /// The portions that reach it. Where there are two, each counts for half.
  std::vector<std::size_t> portions;
};

std::vector<RuleNode> nodesOf(const SummingRule& rule, const Portions& portions);

/// The sum that the integral's rule gives.
Quantity sumByRule(const RibIntegral& integral);

/// One table for several integrals, then their sums with the exact values beside them.
void showSums(const std::vector<RibIntegral>& integrals, const OpenStep& step);

} // namespace intrados
