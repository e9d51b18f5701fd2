#pragma once

#include "solver/math/value.hpp"

#include <functional>

namespace intrados {

using RealFunction = std::function<double(double)>;

/// Compiles a value of one variable for fast evaluation. `symbols` binds all its symbols.
RealFunction compile(const Value& function, const Value& variable, const Bindings& symbols = {});

/// Adaptive quadrature to 1e-10 of ∫|f| or better; the ends may be integrable singularities.
double integrateNumerically(const RealFunction& function, double from, double to);

/// The best that a bounded effort gives, which for a smooth function is as good. It never throws,
/// so it suits a check, whose integrands may be nothing but rounding error.
double estimateIntegral(const RealFunction& function, double from, double to);

/// Every place strictly between `from` and `to` where the function changes sign, in order.
std::vector<double> signChanges(const RealFunction& function, double from, double to);

} // namespace intrados
