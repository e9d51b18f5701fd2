#pragma once

#include "solver/math/algebra/fraction.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/math/proof/slack.hpp"

namespace intrados::inline algebra {

using SignTable = std::map<Value, std::optional<int>, ByStructure>;

/// The assumptions in force on this thread, and what has been worked out from them.
struct Facts {
  /// Each is greater than zero.
  std::vector<Polynomial> positives;
  std::optional<std::vector<Chart>> charts;
  /// The questions answered so far.
  SignTable answers;
};

} // namespace intrados::inline algebra
