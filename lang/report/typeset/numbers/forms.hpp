#pragma once

#include "solver/math/formula.hpp"

namespace intrados::report {

// Which of a value's forms a reader is best served by.

/// A number's exact form, where it is short and its decimals do not end: 400/3, 100/π, √3/2.
std::optional<Formula> shortExactForm(const Value& number);

/// A number's exact form, where it is small enough to stand among symbols: 285/2048.
std::optional<Formula> compactExactForm(const Value& number);

enum class FormStyle : std::uint8_t {
  Usual,
  Data,     ///< of a problem's statement, whose formulas must be exact
  Decimals, ///< of a problem in numbers, whose only letters are its unknowns
};

/// For a value with symbols or variables: factored and exact in symbols, decimals otherwise.
Formula readableForm(const Value& value, FormStyle style = FormStyle::Usual);

/// Such a function, in numbers, is longer multiplied out than as it was found, and goes by its
/// name.
bool hasRootOfVariable(const Value& value);

/// 0.18169WR for WR(π − 2)/(2π); none unless it is an irrational number times powers of symbols.
std::optional<Formula> withDecimalCoefficient(const Value& value);

/// As readableForm, but term by term.
Formula termwiseForm(const Value& value);

/// The exact form, unless it is too long to be of use even to a program.
std::optional<Formula> usableExactForm(const Value& value);

/// Whether any leaf's value holds a symbol other than the stiffness, which leaves a problem
/// numeric.
bool isInSymbols(const Formula& formula);
bool isInSymbols(const Value& value);

} // namespace intrados::report
