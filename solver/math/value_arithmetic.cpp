#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Numbers whose exact product would have more terms than this are rounded first.
constexpr std::size_t exactProductTerms = 1000;

constexpr std::size_t exactProductTermsBesideSymbols = 4000;

/// Whether its length is that of its roots and angles, which rounding would gather.
bool isMostlyNumbers(const Value& value) {
  constexpr std::size_t gathering = 8;
  return gathering * termCount(roundedTo(value, Precision::Extended)) < termCount(value);
}

bool isExactZero(const Value& value) {
  return value.isZero() && precisionOf(value) == Precision::Exact;
}

/// The precision to work at: rounding first saves an exact result that would be thrown away.
Precision workingPrecision(const Value& left, const Value& right, bool multiplies) {
  const Precision both = std::max(precisionOf(left), precisionOf(right));
  const std::size_t terms = multiplies ? termCount(left) * termCount(right) : 0;
  const bool swells = left.hasSymbols() || right.hasSymbols()
                          ? terms > exactProductTermsBesideSymbols &&
                                (isMostlyNumbers(left) || isMostlyNumbers(right))
                          : terms > exactProductTerms;
  return swells ? std::max(both, Precision::Extended) : both;
}

Value scaledValue(const Value& value, const Number& factor) {
  if (factor.isOne()) {
    return value;
  }
  if (factor.isZero()) {
    return valueOf(factor);
  }
  const Fraction fraction(roundedTo(value, factor.precision()));
  Polynomial numerator = fraction.numerator().scaled(factor);
  return fraction.isPolynomial() ? valueOf(std::move(numerator))
                                 : valueOfCoprime(std::move(numerator), fraction.denominator());
}

Value sumOfFractions(const Fraction& left, const Fraction& right) {
  if (left.isPolynomial() && right.isPolynomial()) {
    return valueOf(left.numerator() + right.numerator());
  }
  if (comparePolynomials(left.denominator(), right.denominator()) == 0) {
    return valueOf(left.numerator() + right.numerator(), left.denominator());
  }
  Polynomial leftOnly = left.denominator();
  Polynomial rightOnly = right.denominator();
  cancelCommonFactors(leftOnly, rightOnly);
  Polynomial numerator = left.numerator() * rightOnly + right.numerator() * leftOnly;
  Polynomial denominator = left.denominator() * rightOnly;
  const bool coprime = (left.isPolynomial() || right.isPolynomial()) && !holdsRoots(denominator);
  return coprime ? valueOfCoprime(std::move(numerator), std::move(denominator))
                 : valueOf(std::move(numerator), std::move(denominator));
}

/// Of (a/b)·(c/d), each in its lowest terms.
Value productOfFractions(Polynomial a, Polynomial b, Polynomial c, Polynomial d) {
  const bool rulesApply = (holdsRoots(a) && holdsRoots(c)) || holdsRoots(b) || holdsRoots(d);
  cancelCommonFactors(a, d);
  cancelCommonFactors(c, b);
  return rulesApply ? valueOf(a * c, b * d) : valueOfCoprime(a * c, b * d);
}

} // namespace

Value operator+(const Value& left, const Value& right) {
  if (!left.general_ && !right.general_) {
    return valueOf(ValueAccess::inPlace(left) + ValueAccess::inPlace(right));
  }
  if (isExactZero(left) || isExactZero(right)) {
    return isExactZero(left) ? right : left;
  }
  if (const auto first = plainNumber(left)) {
    if (const auto second = plainNumber(right)) {
      return valueOf(*first + *second);
    }
  }
  const bool multiplies =
      left.general_ && right.general_ && !left.general_->denominator.isZero() &&
      comparePolynomials(left.general_->denominator, right.general_->denominator) != 0;
  const Precision precision = workingPrecision(left, right, multiplies);
  const Value sum =
      sumOfFractions(Fraction(roundedTo(left, precision)), Fraction(roundedTo(right, precision)));
  return roundedTo(sum, precision);
}

Value operator-(const Value& value) {
  Value negative = value.general_ ? scaledValue(value, -1) : valueOf(-ValueAccess::inPlace(value));
  negative.statedName_ = value.statedName_;
  return negative;
}

Value operator-(const Value& left, const Value& right) { return left + -right; }

Value operator*(const Value& left, const Value& right) {
  if (!left.general_ && !right.general_ && left.numerator_ != 0 && right.numerator_ != 0) {
    return valueOf(ValueAccess::inPlace(left) * ValueAccess::inPlace(right));
  }
  const auto first = plainNumber(left);
  const auto second = plainNumber(right);
  if (first && second) {
    return isExactZero(left) || isExactZero(right) ? Value() : valueOf(*first * *second);
  }
  if (first || second) {
    return first ? scaledValue(right, *first) : scaledValue(left, *second);
  }
  const Precision precision = workingPrecision(left, right, true);
  const Fraction one(roundedTo(left, precision));
  const Fraction other(roundedTo(right, precision));
  if (one.isPolynomial() && other.isPolynomial()) {
    return valueOf(one.numerator() * other.numerator());
  }
  return productOfFractions(one.numerator(), one.denominator(), other.numerator(),
                            other.denominator());
}

Value operator/(const Value& left, const Value& right) {
  if (!left.general_ && !right.general_ && left.numerator_ != 0) {
    return valueOf(ValueAccess::inPlace(left) / ValueAccess::inPlace(right));
  }
  if (right.isZero()) {
    throw MathError(MathError::Kind::DivisionByZero);
  }
  if (left.isZero()) {
    return left;
  }
  if (const auto divisor = plainNumber(right)) {
    const auto dividend = plainNumber(left);
    return dividend ? valueOf(*dividend / *divisor) : scaledValue(left, Number(1) / *divisor);
  }
  const Precision precision = workingPrecision(left, right, true);
  const Fraction one(roundedTo(left, precision));
  const Fraction other(roundedTo(right, precision));
  return productOfFractions(one.numerator(), one.denominator(), other.denominator(),
                            other.numerator());
}

} // namespace intrados
