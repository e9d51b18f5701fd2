#pragma once

#include <cstddef>

/// Past one of these an operation throws MathError::NumberTooLarge or ExpressionTooLarge at once.
namespace intrados::limits {

/// A number other than zero lies between 1e-300 and 1e300, so that a double can show it.
inline constexpr int decimalExponent = 300;
/// The digits of one decimal literal.
inline constexpr std::size_t literalDigits = 400;
/// The power of a symbol or a variable. A power of a number is limited by its size alone.
inline constexpr int degree = 200;
/// The terms of a numerator or a denominator in symbols, multiplied out.
inline constexpr std::size_t terms = 5000;
/// The pairs of terms in one multiplication, which bound its time.
inline constexpr std::size_t termProducts = 200'000;
/// Roots, sines and other functions of symbols, one inside another.
inline constexpr int functionDepth = 24;
/// The terms inside one such function, those of the functions within it included.
inline constexpr std::size_t functionSize = 20'000;

} // namespace intrados::limits
