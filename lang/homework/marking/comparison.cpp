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
  if (!right.value.isNumeric() || !attempt.value || !attempt.value->isNumeric()) {
    return equals(attempt, right.value);
  }
  try {
    return areWithin(*attempt.value, right.value, lineIndex_.allowance(right, tolerance_));
  } catch (const MathError&) {
    return false;
  }
}

double Comparison::ordersOff(const Attempt& attempt) {
  const Value& right = attempt.result->quantity.value;
  if (!right.isNumeric() || right.isZero() || !attempt.value || !attempt.value->isNumeric()) {
    return HUGE_VAL;
  }
  try {
    return std::abs(std::log10(std::abs(attempt.value->toDouble() / right.toDouble())));
  } catch (const MathError&) {
    return HUGE_VAL;
  }
}

bool Comparison::equals(const Attempt& attempt, const Value& value) const {
  try {
    if (attempt.value && attempt.value->isNumeric()) {
      return value.isNumeric() &&
             (*attempt.value == value ||
              areWithin(*attempt.value, value, tolerance_ * std::abs(value.toDouble())));
    }
    if (attempt.atSamples.empty()) {
      return false; // A formula, where the problem has no symbols.
    }
    // Two formulas are compared in numbers, which takes the same short time however long they are.
    // Decimals may stand for roots, angles and long fractions, but not for the 8 of wl²/(8h).
    const bool approximate =
        !value.isExact() ||
        (attempt.rounded &&
         !(isShort(value) && valueAtSample(value, samples_.front()).isRational()));
    const double share = approximate ? tolerance_ + lower::roundedAgreement : lower::exactAgreement;
    for (std::size_t index = 0; index < attempt.atSamples.size(); ++index) {
      const Value wanted = precisely(valueAtSample(value, samples_[index]));
      if (!areWithin(attempt.atSamples[index] - wanted, 0, share * std::abs(wanted.toDouble()))) {
        return false;
      }
    }
    return true;
  } catch (const MathError&) {
    return false;
  }
}

} // namespace intrados::homework
