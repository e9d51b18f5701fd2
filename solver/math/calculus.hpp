#pragma once

#include "solver/math/value.hpp"

namespace intrados {

Value derivative(const Value& function, const Value& variable);

/// The coefficients by rising power, if `function` is a polynomial in `variable`.
std::optional<std::vector<Value>> coefficientsIn(const Value& function, const Value& variable);

/// An antiderivative of a sum of terms tⁿ·sinᵖ t·cosᵠ t: what a student integrates by hand.
std::optional<Value> elementaryAntiderivative(const Value& integrand, const Value& variable);

/// As elementaryAntiderivative, and also of a polynomial times or over the root of a quadratic,
/// or over a quadratic with no real root: the integrals along a parabola.
std::optional<Value> antiderivative(const Value& integrand, const Value& variable);

/// The integral by adaptive quadrature, to 1e-10 or better. Symbols may stand in factors that are
/// free of `variable`; any other symbol throws MathError::NoClosedForm. Where `to` holds a variable
/// the result is a function of it that can be evaluated, differentiated and integrated again.
Value quadrature(const Value& integrand, const Value& variable, const Value& from, const Value& to);

/// The integral in closed form if antiderivative() finds one, else by quadrature().
Value integrate(const Value& integrand, const Value& variable, const Value& from, const Value& to);

/// Whether the value holds an integral left open by quadrature(), and so has no printed form.
bool hasOpenIntegral(const Value& value);

} // namespace intrados
