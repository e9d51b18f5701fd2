#pragma once

#include "solver/math/value.hpp"

namespace intrados {

/// The integral by adaptive quadrature, to 1e-10 or better. Symbols may stand in factors that are
/// free of `variable`; any other symbol throws MathError::NoClosedForm. Where `to` holds a variable
/// the result is a function of it that can be evaluated, differentiated and integrated again.
Value quadrature(const Value& integrand, const Value& variable, const Value& from, const Value& to);

} // namespace intrados
