#pragma once

#include "solver/math/formula.hpp"

namespace intrados {

/// The value factored and ordered as a book prints it: W·a(l − a)(l − 2a)/l², −WR(√2 − 1)/2.
/// Every Constant leaf of the result is a whole number or an inexact number, never negative.
Formula bookForm(const Value& value);

/// The value as a sum of terms, by rising power of its variables, with leaves as in bookForm.
Formula expandedForm(const Value& value);

/// As expandedForm, with each term's numbers gathered into one Constant leaf that is to be printed
/// as a decimal: 50x − 6.25x².
Formula decimalForm(const Value& value);

/// For a formula in symbols, the stage between substitution and result: each of its terms
/// multiplied out, like terms not yet gathered. Empty where that would show nothing new.
std::optional<Formula> uncollectedForm(const Formula& formula);

} // namespace intrados
