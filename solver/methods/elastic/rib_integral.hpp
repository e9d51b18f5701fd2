#pragma once

#include "solver/methods/sections/portions.hpp"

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
};

/// Integrates portion by portion, and adds up.
Quantity integrateAlongRib(const RibIntegral& integral, const Page& page);

} // namespace intrados
