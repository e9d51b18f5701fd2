#pragma once

#include "solver/math/roots/roots.hpp"

namespace intrados::inline algebra {

/// The factors of the numerator that hold the variable, each once.
std::vector<Value> factorsWith(const Value& function, const Value& variable);

/// All the real roots of one such factor, if a formula gives them. Of periodic ones, at least those
/// from `from` to `to`.
std::optional<std::vector<Root>> closedFormRoots(const Value& factor, const Value& variable,
                                                 const Value& from, const Value& to);

/// The real roots of a linear, quadratic or biquadratic polynomial with these rising coefficients.
std::optional<std::vector<Formula>> polynomialRoots(const std::vector<Value>& coefficients);

/// A Constant leaf, under a Negation if the value is plainly negative.
Formula signedLeaf(const Value& value);

} // namespace intrados::inline algebra
