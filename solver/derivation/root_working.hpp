#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/math/roots/roots.hpp"

namespace intrados {

/// Shows how a root of `function` is found, in closed form or by Newton's method, and names it.
/// With the `range` that was searched, the roots of a factor that is set aside are named.
Quantity showRoot(const Root& root, const Value& function, const Quantity& variable,
                  const OpenStep& step, const std::optional<std::pair<Value, Value>>& range = {});

} // namespace intrados
