#pragma once

#include "solver/math/formula.hpp"

#include <optional>

namespace intrados {

/// The value as a sum of terms, by rising power of its variables, with leaves as in bookForm.
Formula expandedForm(const Value& value);

/// As expandedForm, with each term's numbers gathered into one Constant leaf that is to be printed
/// as a decimal: 50x − 6.25x².
Formula decimalForm(const Value& value);
/// The same, but that its fractions stay exact.
Formula fractionalForm(const Value& value);

/// The number before a product of powers of symbols; none for any other value.
std::optional<Value> coefficientOf(const Value& value);
/// In a problem in numbers, a value in its unknowns: 80 − 3.0769a, and exact where it is no sum of
/// powers.
Formula formOfUnknowns(const Value& value);

/// For a formula in symbols, the stage between substitution and result: each of its terms
/// multiplied out, like terms not yet gathered. Empty where that would show nothing new.
std::optional<Formula> uncollectedForm(const Formula& formula);

} // namespace intrados
