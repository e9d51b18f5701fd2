#pragma once

#include "solver/math/real_function.hpp"

namespace intrados {

/// Every place strictly between `from` and `to` where the function changes sign, in order.
std::vector<double> signChanges(const RealFunction& function, double from, double to);

} // namespace intrados
