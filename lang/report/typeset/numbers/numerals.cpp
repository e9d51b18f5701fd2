#include "lang/report/typeset/numbers/numerals.hpp"

#include <cmath>
#include <numbers>

namespace intrados::report {
namespace {

/// More than anyone types, and too few for a computed value to fit by chance.
constexpr int givenDigits = 9;

} // namespace

Expression Numerals::quoted(double value, bool degrees) const {
  if (!dismissed_.empty() && dismissed_.contains(std::abs(value))) {
    return Expression::number(0, digits_, degrees);
  }
  const bool inFull = digits_ < givenDigits && fitsDigits(value, givenDigits) &&
                      (shortened_.empty() || !shortened_.contains(std::abs(value)));
  return Expression::number(value, inFull ? givenDigits : digits_, degrees);
}

Expression Numerals::result(double value, bool degrees) {
  if (fitsDigits(value, givenDigits) && !fitsDigits(value, digits_)) {
    shortened_.insert(std::abs(value));
  }
  return quoted(value, degrees);
}

void Numerals::dismiss(double remainder) { dismissed_.insert(std::abs(remainder)); }

double toDegrees(double radians) { return radians / std::numbers::pi * 180; }

} // namespace intrados::report
