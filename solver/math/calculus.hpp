#pragma once

#include "solver/math/value.hpp"

namespace intrados {

Value derivative(const Value& function, const Value& variable);

/// The coefficients by rising power, if `function` is a polynomial in `variable`.
std::optional<std::vector<Value>> coefficientsIn(const Value& function, const Value& variable);

/// The integral in closed form if antiderivative() finds one, else by quadrature().
Value integrate(const Value& integrand, const Value& variable, const Value& from, const Value& to);

/// What is above the bar, in lowest terms: it vanishes where the value does.
Value numeratorOf(const Value& value);
Value denominatorOf(const Value& value);

/// Whether the value holds an integral left open by quadrature(), and so has no printed form.
bool hasOpenIntegral(const Value& value);

/// A place between `from` and `to` where the function takes the root of a negative number. A
/// compiled function would take that root as zero, as it must where rounding is to blame.
std::optional<double> whereRootFails(const Value& function, const Value& variable, double from,
                                     double to);

} // namespace intrados
