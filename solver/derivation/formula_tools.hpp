#pragma once

#include "solver/derivation/derivation.hpp"

namespace intrados {

/// A constant whose sign, where it is known to be negative, stands outside it.
Formula signedConstant(const Value& value, Dimension dimension = dim::number);

/// The quantity by its name; as a plain number if it has none; nothing if it is zero.
Formula leaf(const Quantity& quantity);

/// The sum with each of its terms negated, so that no bracket is needed.
Formula negated(const Formula& sum);

/// The same sum, starting with a term that is added if it has one.
Formula positiveFirst(const Formula& sum);

/// The formula without a leading minus.
Formula unsignedPart(const Formula& formula);
/// The square, written without the sign; nothing for nothing.
Formula squared(const Formula& formula);
/// The length of a line. `run` is not negative, and is the whole of it where the line is level.
Formula hypotenuse(const Formula& run, const Formula& climb);

/// The product, written as one fraction if `factor` is one: x/L for (1/L)·x.
Formula times(const Formula& factor, const Formula& other);

/// The quotient, written as one fraction if `top` ends in one: V·L/(2h) for V·(L/2)/h.
Formula over(const Formula& top, const Formula& bottom);

/// A column headed by a name.
Table::Column columnOf(const Name& name, Dimension dimension);

/// A function of `variable`, written out with `argument` in the variable's place.
Formula instantiate(const Value& function, const Value& variable, const Formula& argument);
/// The same, kept in its factors.
Formula instantiateFactored(const Value& function, const Value& variable, const Formula& argument);

/// A value in letters, written out with each of these symbols as a name that has a value.
Formula withValues(const Value& inLetters, std::span<const Quantity> symbols);

/// How long a formula is: the count of its names and numbers.
std::size_t leavesOf(const Formula& formula);

/// So many parts of a length, over one denominator: L/3 for two thirds of L/2.
Formula partOf(const Formula& length, int numerator, int denominator);

/// A number that is no fraction is carried as its decimal.
Value decimalIfIrrational(const Value& value);

} // namespace intrados
