#include "lang/report/typeset/numbers/calculator.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace intrados::report {
namespace {

double valueOfName(const std::string& name, Assignment assignment) {
  if (name == assignment.name) {
    return assignment.value;
  }
  if (assignment.sample != nullptr && assignment.sample->contains(name)) {
    return assignment.sample->at(name).toDouble();
  }
  if (name == "pi") {
    return std::numbers::pi;
  }
  return 1 + (std::accumulate(name.begin(), name.end(), 0U) % 61U / 67.0);
}

/// The places where one value stands.
using Occurrences = std::span<Expression* const>;

std::vector<Occurrences> groupedByValue(std::vector<Expression*>& numbers) {
  std::ranges::stable_sort(numbers, {}, &Expression::value);
  std::vector<Occurrences> groups;
  for (auto first = numbers.begin(); first != numbers.end();) {
    const auto last = std::ranges::upper_bound(numbers, (*first)->value, {}, &Expression::value);
    groups.emplace_back(first, last);
    first = last;
  }
  return groups;
}

void setAllDigits(Occurrences group, int digits) {
  for (Expression* number : group) {
    number->setDigits(digits);
  }
}

/// 0.3 stands for 0.300004 until it has six digits; a fifth zero would change nothing.
void lengthen(Occurrences group) {
  const double before = group.front()->printed.value();
  while (group.front()->isRounded() && group.front()->printed.value() == before) {
    setAllDigits(group, group.front()->digits + 1);
  }
}

double errorInFull(Occurrences numbers, const std::function<double()>& error) {
  std::vector<int> digits;
  digits.reserve(numbers.size());
  for (const Expression* number : numbers) {
    digits.push_back(number->digits);
  }
  setAllDigits(numbers, Decimal::mostDigits);
  const double full = error();
  for (std::size_t index = 0; index < numbers.size(); ++index) {
    numbers[index]->setDigits(digits[index]);
  }
  return full;
}

/// The value whose rounding does most harm.
Occurrences mostHarmful(const std::vector<Occurrences>& groups,
                        const std::function<double()>& error) {
  const double before = error();
  Occurrences worst = groups.front();
  double greatest = -1;
  for (const Occurrences group : groups) {
    const int digits = group.front()->digits;
    setAllDigits(group, Decimal::mostDigits);
    const double change = std::abs(error() - before);
    setAllDigits(group, digits);
    if (change > greatest) {
      greatest = change;
      worst = group;
    }
  }
  return worst;
}

void gatherCoefficients(Expression& expression, std::vector<Expression*>& coefficients) {
  if (expression.kind == Expression::Kind::Number && expression.value != 0) {
    coefficients.push_back(&expression);
  }
  // An exponent or a denominator is exact.
  const bool firstOnly =
      expression.kind == Expression::Kind::Power || expression.kind == Expression::Kind::Quotient;
  for (Expression& operand :
       std::span(expression.operands).first(firstOnly ? 1 : expression.operands.size())) {
    gatherCoefficients(operand, coefficients);
  }
}

} // namespace

double keyIn(const Expression& expression, Assignment assignment) {
  const auto operand = [&](std::size_t index) {
    return keyIn(expression.operands[index], assignment);
  };
  using enum Expression::Kind;
  switch (expression.kind) {
  case Number:
    return expression.printed.value() * (expression.degrees ? std::numbers::pi / 180 : 1);
  case Name:
    return valueOfName(expression.name, assignment);
  case Negation:
    return -operand(0);
  case Quotient:
    return operand(0) / operand(1);
  case Power: {
    const double base = operand(0);
    const double exponent = operand(1);
    return exponent == 2 ? base * base : std::pow(base, exponent);
  }
  case Call:
    return entryOf(expression.function).inDoubles(operand(0));
  case Sum:
  case Product:
    break;
  }
  double total = operand(0);
  for (std::size_t index = 1; index < expression.operands.size(); ++index) {
    total = expression.kind == Sum ? total + operand(index) : total * operand(index);
  }
  return total;
}

double largestTerm(const Expression& expression) {
  using enum Expression::Kind;
  if (expression.kind == Quotient) {
    return largestTerm(expression.operands[0]) / std::abs(keyIn(expression.operands[1]));
  }
  if (expression.kind != Sum && expression.kind != Negation && expression.kind != Product) {
    return std::abs(keyIn(expression));
  }
  double largest = expression.kind == Product ? 1 : 0;
  for (const Expression& operand : expression.operands) {
    const double term = largestTerm(operand);
    largest = expression.kind == Product ? largest * term : std::max(largest, term);
  }
  return largest;
}

void carryDigits(std::span<Expression* const> expressions, const std::function<double()>& error,
                 double tolerance) {
  // Written so that a NaN, as from the root of a difference rounded below zero, is not within.
  const auto within = [&] { return std::abs(error()) <= tolerance; };
  if (within()) {
    return;
  }
  std::vector<Expression*> numbers;
  for (Expression* expression : expressions) {
    std::ranges::copy(expression->roundedNumbers(), std::back_inserter(numbers));
  }
  std::vector<Occurrences> groups = groupedByValue(numbers);
  // An identity that quadrature meets only nearly cannot be bettered by any digits.
  if (const double least = std::abs(errorInFull(numbers, error)); least > tolerance) {
    tolerance = 2 * least;
  }
  // Weighing each value takes time in the square of their number.
  constexpr std::size_t mostWeighed = 16;
  while (!groups.empty() && !within()) {
    if (groups.size() > mostWeighed || !std::isfinite(error())) {
      std::ranges::for_each(groups, lengthen);
    } else {
      lengthen(mostHarmful(groups, error));
    }
    std::erase_if(groups, [](Occurrences group) { return !group.front()->isRounded(); });
  }
}

void carryDigitsAlong(Expression& function, const Expression& result, int digits) {
  std::string variable;
  result.forEach([&](const Expression& part) {
    if (part.kind == Expression::Kind::Name && part.name != "pi") {
      variable = part.name;
    }
  });
  if (variable.empty() || function.roundedNumbers().empty()) {
    return;
  }
  Expression exact = function;
  setAllDigits(exact.roundedNumbers(), Decimal::mostDigits);
  Expression nudged = result;
  std::vector<Expression*> coefficients;
  gatherCoefficients(nudged, coefficients);
  struct Probe {
    Assignment at;
    double value;
    /// The value of the result, as it is printed.
    double printed;
    /// What a unit in the last place of each coefficient comes to here.
    double unit;
  };
  // The lowest power rules near zero, and the highest far from it.
  std::vector<Probe> probes = mapped(std::array{1e-3, 0.7, 1.6, 9.0, 1e4}, [&](double place) {
    const Assignment at{variable, place};
    return Probe{at, keyIn(exact, at), keyIn(result, at), 0};
  });
  for (Expression* coefficient : coefficients) {
    const Decimal printed = coefficient->printed;
    const double unit =
        std::min(lastPlace(coefficient->value, digits), std::pow(10.0, printed.exponent));
    coefficient->printed = roundToDigits(printed.value() + unit, Decimal::mostDigits - 1);
    for (Probe& probe : probes) {
      probe.unit += std::abs(keyIn(nudged, probe.at) - probe.printed);
    }
    coefficient->printed = printed;
  }
  std::erase_if(probes, [](const Probe& probe) {
    return !std::isfinite(probe.value) || !std::isgreater(probe.unit, 0.0);
  });
  const auto error = [&] {
    double worst = 0;
    for (const Probe& probe : probes) {
      worst = std::max(worst, std::abs(keyIn(function, probe.at) - probe.value) / probe.unit);
    }
    return worst;
  };
  carryDigits(std::array{&function}, error, 0.5);
}

double toleranceFor(double result, int digits, double largestTerm) {
  if (result == 0) {
    // Whatever the size of the terms, a remainder must look like nothing beside a printed 0.
    constexpr double visibleRemainder = 0.0049;
    constexpr double doublePrecision = 1e-14;
    return std::max(std::min(lastPlace(largestTerm, digits), visibleRemainder),
                    doublePrecision * largestTerm);
  }
  // The true value may itself lie half a unit from the printed one, so it gets a little room.
  const double unit = lastPlace(result, digits);
  const double rounding = std::abs(roundToDigits(result, digits).value() - result);
  return std::max(0.499 * unit, rounding + (0.02 * unit));
}

} // namespace intrados::report
