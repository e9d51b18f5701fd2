#include "lang/homework/marking/comparison.hpp"

#include "solver/math/math_error.hpp"

#include <cmath>

namespace intrados::homework {
namespace {

bool areWithin(const Value& given, const Value& wanted, double allowance) {
  return std::abs(given.toDouble() - wanted.toDouble()) <= allowance;
}

} // namespace

bool Comparison::isRight(const Attempt& attempt) const {
  const Quantity& right = attempt.result->quantity;
  if (!right.value.isNumeric() || !attempt.value.isNumeric()) {
    return equals(attempt, right.value);
  }
  try {
    return areWithin(attempt.value, right.value, lineIndex_.allowance(right, tolerance_));
  } catch (const MathError&) {
    return false;
  }
}

bool Comparison::equals(const Attempt& attempt, const Value& value) const {
  try {
    if (attempt.value == value) {
      return true;
    }
    const bool numbers = attempt.value.isNumeric() && value.isNumeric();
    const bool approximate = attempt.rounded || !attempt.value.isExact() || !value.isExact();
    return (numbers || approximate) && agreeOnSamples(attempt.value, value);
  } catch (const MathError&) {
    return false;
  }
}

/// Rounded formulas cannot be identical, so they are tried on several values of their symbols.
bool Comparison::agreeOnSamples(const Value& given, const Value& wanted) const {
  if (given.symbols() != wanted.symbols() || given.hasVariables() || wanted.hasVariables()) {
    return false;
  }
  constexpr std::int64_t rounds = 4;
  const Bindings& plausible = solved_->derivation.sample;
  for (std::int64_t round = 0; round < rounds; ++round) {
    Bindings sample;
    for (const std::string& symbol : wanted.symbols()) {
      const auto found = plausible.find(symbol);
      const Value stretch = Value::ratio(7 + (round * (std::ssize(sample) + 2)) % 5, 7);
      sample[symbol] = (found == plausible.end() ? Value(1) : found->second) * stretch;
    }
    const Value expected = substitute(wanted, sample);
    if (!areWithin(substitute(given, sample), expected,
                   tolerance_ * std::abs(expected.toDouble()))) {
      return false;
    }
  }
  return true;
}

} // namespace intrados::homework
