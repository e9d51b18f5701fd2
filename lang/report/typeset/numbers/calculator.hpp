#pragma once

#include "lang/report/typeset/expressions/expression.hpp"
#include "solver/math/functions/substitution.hpp"

#include <functional>

namespace intrados::report {

// Keeps each line true as printed, by doing what a student does with it.

struct Assignment {
  std::string_view name;
  double value = 0;
  /// Numbers for the symbols.
  const Bindings* sample = nullptr;
};

/// What a calculator gives for the printed digits; an angle comes out in radians. A name that is
/// not assigned stands for an arbitrary number, always the same one.
double keyIn(const Expression& expression, Assignment assignment = {});

/// The size of the largest term that is added or subtracted, as it counts in the whole.
double largestTerm(const Expression& expression);

/// Gives more digits to the numbers that need them, until `error()` is within the tolerance. A
/// value that stands in several places has the same digits in all.
void carryDigits(std::span<Expression* const> expressions, const std::function<double()>& error,
                 double tolerance);

/// The same for a function of one variable: each coefficient of `result` is to come out as printed.
void carryDigitsAlong(Expression& function, const Expression& result, int digits);

/// How far a calculator may be from the printed `result` and still show its digits. Where the
/// result is 0, that is judged by the terms that cancel.
double toleranceFor(double result, int digits, double largestTerm);

} // namespace intrados::report
