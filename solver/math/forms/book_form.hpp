#pragma once

#include "solver/math/formula.hpp"

namespace intrados {

/// The value factored and ordered as a book prints it: W·a(l − a)(l − 2a)/l², −WR(√2 − 1)/2.
/// Every Constant leaf of the result is a whole number or an inexact number, never negative.
Formula bookForm(const Value& value);

} // namespace intrados
