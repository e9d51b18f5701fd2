#include "lang/homework/marking/comparison.hpp"

#include "solver/math/math_error.hpp"

#include <cmath>

namespace intrados::homework {
namespace {

bool areWithin(const Value& given, const Value& wanted, double allowance) {
  return std::abs(given.toDouble() - wanted.toDouble()) <= allowance;
}

/// What the terms of a force or a moment in this working may come to.
double sizeInWorking(Dimension dimension, const LineIndex& lines) {
  if (dimension != dim::force && dimension != dim::moment) {
    return 0;
  }
  return lines.largestOf(dim::force) *
         (dimension == dim::moment ? lines.largestOf(dim::length) : 1);
}

} // namespace

bool Comparison::isRight(const Attempt& attempt) const {
  const Quantity& right = attempt.result->quantity;
  if (!right.value.isNumeric() || !attempt.isNumber()) {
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
  if (!right.isNumeric() || right.isZero() || !attempt.isNumber()) {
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
    if (attempt.isNumber()) {
      return value.isNumeric() &&
             (*attempt.value == value ||
              areWithin(*attempt.value, value, tolerance_ * std::abs(value.toDouble())));
    }
    if (attempt.atSamples.empty()) {
      return false; // A formula, where the problem has no symbols.
    }
    // Two formulas are compared in numbers, which takes the same short time however long they are.
    // A decimal may stand for any coefficient. Whole numbers may stand for roots, angles and long
    // fractions, but not for the 64 of wl²/64.
    const bool approximate =
        !value.isExact() || attempt.hasDecimal ||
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

bool Comparison::roundsTo(const Attempt& attempt, const Value& value) const {
  const Value& right = attempt.result->quantity.value;
  if (equals(attempt, value)) {
    return true;
  }
  if (!attempt.isNumber() || !value.isNumeric() || !right.isNumeric()) {
    return false;
  }
  const double reach = reachOfRounding(*attempt.result, figures());
  // A value that is a thousand times too small has a thousandth of the error.
  const double share = right.isZero() ? 1 : std::min(1.0, std::abs((value / right).toDouble()));
  return !areWithin(value, right, 2 * reach) && areWithin(*attempt.value, value, share * reach);
}

double Comparison::reachOfRounding(const lower::Result& result, int figures) const {
  const std::optional<Reckoning> reckoning = reckon(result, lineIndex_, figures);
  // The solution may know that a value is zero, where a student adds up its terms.
  if (reckoning && reckoning->reach == 0 && result.quantity.value.isZero() &&
      figures == this->figures()) {
    return 2 * std::pow(10, -figures) * sizeInWorking(result.quantity.dimension, lineIndex_);
  }
  return reckoning ? reckoning->reach : 0;
}

bool Comparison::isWithinRounding(const Attempt& attempt, int figures) const {
  const Value& right = attempt.result->quantity.value;
  try {
    return attempt.isNumber() && right.isNumeric() &&
           areWithin(*attempt.value, right, reachOfRounding(*attempt.result, figures));
  } catch (const MathError&) {
    return false;
  }
}

} // namespace intrados::homework
