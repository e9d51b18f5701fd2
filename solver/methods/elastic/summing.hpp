#pragma once

#include "solver/methods/elastic/rib_integral.hpp"

namespace intrados {

/// A place at which a summing rule reads its integrand.
struct RuleNode {
  Value parameter;
  Value weight;
  /// 1, 4, 2, … in Simpson's rule, where the weight is this times a third of the strip.
  int multiplier = 1;
  /// The portions that reach it. Where there are two, each counts for half.
  std::vector<std::size_t> portions;
};

std::vector<RuleNode> nodesOf(const SummingRule& rule, const Portions& portions);

/// The sums that the problem's rule gives, with their tables.
std::vector<Quantity> sumByRule(const VirtualWork& work, const std::vector<RibIntegral>& integrals,
                                const OpenStep& step);

} // namespace intrados
