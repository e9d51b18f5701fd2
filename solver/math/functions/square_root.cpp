#include "solver/math/functions/square_root.hpp"

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/functions/rounded.hpp"
#include "solver/math/functions/surds/denesting.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/number_functions.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace intrados {
namespace {

Value rootOfNumber(const Number& number) {
  if (number.sign() < 0) {
    throw MathError(MathError::Kind::NegativeRoot, valueOf(number));
  }
  if (auto rounded = mapRounded(valueOf(number), std::sqrt, mpfr_sqrt)) {
    return *rounded;
  }
  if (number.isZero()) {
    return {};
  }
  const auto [outside, inside] = extractSquares(number);
  if (const auto radicand = inside.toInteger()) {
    return *radicand == 1 ? valueOf(outside)
                          : valueOf(Polynomial::of(outside, {.radicand = *radicand}));
  }
  return valueOf(outside) * valueOf(makeAtom(AtomKind::Sqrt, {valueOf(inside)}));
}

/// Of a polynomial with no square factor, taken to be positive.
Value rootOfFactor(const Value& radicand) {
  if (const auto root = denestedRoot(radicand)) {
    if (const auto orientation = knownSign(*root)) {
      return *orientation * *root;
    }
  }
  return valueOf(makeAtom(AtomKind::Sqrt, {radicand}));
}

/// Gathers the root of a product, one factor at a time.
class RootOfProduct {
public:
  explicit RootOfProduct(const Number& constant)
      : outside_(rootOfNumber(constant.abs())), orientation_(constant.sign()) {}

  void multiply(const Value& base, int exponent) {
    if (exponent % 2 == 0) {
      takeOut(base, exponent / 2);
      return;
    }
    // Factors with variables share one root, whatever is assumed of their range just now.
    const auto orientation = base.hasVariables() ? std::nullopt : knownSign(base);
    if (orientation) {
      takeOutOdd(*orientation * base, exponent);
      orientation_ *= *orientation;
    } else {
      doubtful_.push_back({base, exponent});
    }
  }

  Value finish(const Value& radicand) {
    if (doubtful_.empty() && orientation_ < 0) {
      throw MathError(MathError::Kind::NegativeRoot, radicand);
    }
    if (doubtful_.size() == 1 && inside_ == 1) {
      // The root is real, so the one factor in doubt has the sign that makes it so.
      takeOutOdd(orientation_ * doubtful_.front().base, doubtful_.front().exponent);
      return outside_;
    }
    for (const auto& [base, exponent] : doubtful_) {
      takeOut(base, exponent / 2);
      inside_ *= base;
    }
    if (inside_.isNumeric()) {
      return outside_;
    }
    return outside_ * valueOf(makeAtom(AtomKind::Sqrt, {orientation_ * inside_}));
  }

private:
  void takeOutOdd(const Value& positive, int exponent) {
    outside_ *= pow(positive, exponent / 2) * rootOfFactor(positive);
  }

  /// Multiplies by |base| to a power.
  void takeOut(const Value& base, int exponent) {
    outside_ *= pow(base, exponent - exponent % 2);
    if (exponent % 2 == 0) {
      return;
    }
    // No `assume` line that a person could write would settle the sign of a long factor.
    if ((base.hasVariables() || !isShort(base)) && !knownSign(base)) {
      inside_ *= base * base;
    } else {
      outside_ *= sign(base) * base;
    }
  }

  Value outside_;
  Value inside_ = 1;
  int orientation_;
  std::vector<ValuePower> doubtful_;
};

Value rootOfPolynomial(const Polynomial& radicand) {
  const Factored factored = factorise(radicand);
  RootOfProduct root(factored.constant);
  for (const auto& [base, exponent] : basesOf(factored)) {
    root.multiply(base, exponent);
  }
  return root.finish(valueOf(radicand));
}

/// A square with rounded coefficients cannot be told for a square again, so the corner of an
/// absolute value would be lost. The decimals that they round to serve as well.
Value withExactCoefficients(const Value& value) {
  if (precisionOf(value) == Precision::Exact) {
    return value;
  }
  const auto exactly = [](Polynomial polynomial) {
    constexpr int digitsOfDouble = 16;
    for (Term& term : polynomial.terms) {
      term.coefficient = roundToDigits(term.coefficient.toDouble(), digitsOfDouble);
    }
    return valueOf(std::move(polynomial));
  };
  const Fraction fraction(value);
  return exactly(fraction.numerator()) / exactly(fraction.denominator());
}

} // namespace

Value sqrt(const Value& value) {
  const Value radicand = fitForArgument(value);
  if (const auto number = plainNumber(radicand)) {
    return rootOfNumber(*number);
  }
  const Fraction fraction(radicand);
  if (fraction.isPolynomial()) {
    return rootOfPolynomial(fraction.numerator());
  }
  const Value denominator = valueOf(fraction.denominator());
  // The root is real, so the sign of either part is that of both.
  auto orientation = knownSign(denominator);
  orientation = orientation ? orientation : knownSign(valueOf(fraction.numerator()));
  if (orientation) {
    return rootOfPolynomial(fraction.numerator().scaled(*orientation)) /
           rootOfPolynomial(fraction.denominator().scaled(*orientation));
  }
  return rootOfPolynomial(fraction.numerator() * fraction.denominator()) / abs(denominator);
}

Value abs(const Value& value) {
  if ((value.hasVariables() || !isShort(value)) && !knownSign(value)) {
    const Value inside = value.hasVariables() ? withExactCoefficients(value) : value;
    return sqrt(inside * inside);
  }
  return sign(value) < 0 ? -value : value;
}

} // namespace intrados
