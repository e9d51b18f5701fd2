#pragma once

#include "solver/math/value.hpp"

#include <functional>

namespace intrados {

using RealFunction = std::function<double(double)>;

/// Compiles a value of one variable for fast evaluation. `symbols` binds all its symbols.
RealFunction compile(const Value& function, const Value& variable, const Bindings& symbols = {});

/// The same, where an error below `tolerance` does not matter. It is quicker near the function's
/// zeros, where compile() turns to more digits.
RealFunction compileWithin(double tolerance, const Value& function, const Value& variable,
                           const Bindings& symbols = {});

/// The derivative, compiled.
RealFunction compileRate(const Value& function, const Value& variable,
                         const Bindings& symbols = {});

/// Where the function changes sign between `low` and `high`, to within `tolerance`.
double bisect(const RealFunction& function, double low, double high, double tolerance);

} // namespace intrados
