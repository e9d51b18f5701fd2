#pragma once

#include "solver/methods/statics/portions.hpp"

namespace intrados {

/// The integrand on the portion that starts at a place, with its ds/dt.
using Integrand = std::function<Formula(const Station& start)>;

struct RibIntegral {
  Name name;
  Dimension dimension;
  Portions portions;
  Integrand integrand;
  /// Whether an integral with no closed form gets a Simpson table.
  bool showSimpson = true;
  /// The integrand as one formula for the whole rib, to head its rows of a table.
  Remark meaning;
  /// With a rule, it is summed in a table, which shows the two factors and the weight of ds.
  std::optional<SummingRule> rule;
  std::vector<const AxisFunction*> factors;
  std::function<Formula(std::size_t segment)> weight;
};

/// Integrates portion by portion, and adds up.
Quantity integrateAlongRib(const RibIntegral& integral, const OpenStep& step);

/// The letters at the two ends of a frame's member; none on any other axis.
std::optional<Name> memberName(const Geometry& geometry, std::size_t segment);

/// Several integrals in one table, with a row for each portion of each.
class IntegralTable {
public:
  explicit IntegralTable(const OpenStep& step) : step_(step) {}

  Quantity add(const RibIntegral& integral);

  /// Writes the table, after the last add().
  void show();

private:
  OpenStep step_;
  Table table_;
  bool mirrored_ = false;
  bool numerical_ = false;
  std::vector<RibIntegral> summed_;
};

} // namespace intrados
