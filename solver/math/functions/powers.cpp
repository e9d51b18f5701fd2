#include "solver/math/functions/powers.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/functions/rounded.hpp"
#include "solver/math/limits.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/number_functions.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

Value integerPower(const Value& base, std::int64_t exponent) {
  if (exponent == 0 || exponent == 1) {
    return exponent == 0 ? 1 : base;
  }
  if (const auto number = plainNumber(base)) {
    return valueOf(wholePower(*number, exponent));
  }
  if (const Atom atom = bareAtom(base); atom && atom->kind == AtomKind::Power) {
    return pow(atom->parts[0], atom->parts[1] * exponent);
  }
  const bool high = exponent > limits::degree || exponent < -limits::degree;
  if (base.isNumeric()) {
    const double decades = std::log10(std::abs(base.toDouble())) * static_cast<double>(exponent);
    if (std::abs(decades) > limits::decimalExponent) {
      throw MathError(MathError::Kind::NumberTooLarge);
    }
    if (high) {
      return integerPower(roundedTo(base, Precision::Extended), exponent);
    }
  } else if (high) {
    throw MathError(MathError::Kind::ExpressionTooLarge);
  }
  if (exponent < 0) {
    return integerPower(1 / base, -exponent);
  }
  const Value half = integerPower(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

/// The root of one term whose powers of symbols divide evenly, such as ∛(8l³).
std::optional<Value> rootOfTerm(const Polynomial& polynomial, std::int64_t index) {
  if (polynomial.size() != 1 || !polynomial.leading().isExact() ||
      polynomial.leading().sign() < 0 || polynomial.terms.front().monomial.radicand != 1) {
    return std::nullopt;
  }
  Monomial root = polynomial.terms.front().monomial;
  for (AtomPower& power : root.powers) {
    if (power.atom->kind != AtomKind::Symbol || power.exponent % index != 0) {
      return std::nullopt;
    }
    power.exponent /= static_cast<int>(index);
  }
  if (const auto number = rationalRoot(polynomial.leading(), index)) {
    return valueOf(Polynomial::of(*number, root));
  }
  const Atom number =
      makeAtom(AtomKind::Power, {valueOf(polynomial.leading()), Value::ratio(1, index)});
  return valueOf(number) * valueOf(root);
}

std::optional<Value> rationalPower(const Value& base, std::int64_t above, std::int64_t below) {
  if (below == 2 || below == 4) {
    return integerPower(below == 2 ? sqrt(base) : sqrt(sqrt(base)), above);
  }
  if (below % 2 != 0 && knownSign(base) == -1) {
    return pow(-base, Value::ratio(above, below)) * (above % 2 == 0 ? 1 : -1);
  }
  const Fraction fraction(base);
  const auto numerator = rootOfTerm(fraction.numerator(), below);
  const auto denominator = rootOfTerm(fraction.denominator(), below);
  if (!numerator || !denominator || (base.isNumeric() && !numerator->isRational())) {
    return std::nullopt;
  }
  return integerPower(*numerator / *denominator, above);
}

Value generalPower(const Value& base, const Value& exponent) {
  if (knownSign(base) == -1) {
    const bool huge = exponent.isNumeric() && std::abs(exponent.toDouble()) > 1e15;
    throw MathError(huge ? MathError::Kind::NumberTooLarge : MathError::Kind::NegativeRoot, base);
  }
  const Precision precision = std::max(precisionOf(base), precisionOf(exponent));
  if (precision != Precision::Exact && base.isNumeric() && exponent.isNumeric()) {
    const BigFloat power = toBigFloat(base, BigFloat::standardBits)
                               .map(mpfr_pow, toBigFloat(exponent, BigFloat::standardBits));
    return valueOf(Number::extended(power).roundedTo(precision));
  }
  return valueOf(makeAtom(AtomKind::Power, {base, exponent}));
}

std::ptrdiff_t negativeTerms(const Value& value) {
  const Fraction fraction(value);
  return std::ranges::count_if(fraction.numerator().terms,
                               [](const Term& term) { return term.coefficient.sign() < 0; });
}

/// 1/u, if its logarithm is the one to keep: ln(√(1 + t²) − t) is −ln(√(1 + t²) + t).
std::optional<Value> preferredReciprocal(const Value& argument) {
  if (argument.isNumeric()) {
    return compare(argument, 1) < 0 ? std::optional(1 / argument) : std::nullopt;
  }
  const Fraction fraction(argument);
  Polynomial above = fraction.denominator();
  Polynomial below = fraction.numerator();
  if (argument.hasVariables() || negativeTerms(argument) == 0 || !clearRoots(above, below)) {
    return std::nullopt;
  }
  const Value reciprocal = valueOf(above, below);
  const bool better = termCount(reciprocal) <= termCount(argument) &&
                      negativeTerms(reciprocal) < negativeTerms(argument);
  return better ? std::optional(reciprocal) : std::nullopt;
}

} // namespace

Value pow(const Value& base, const Value& exponent) {
  const auto number = plainNumber(exponent);
  if (const auto whole = number ? number->toInteger() : std::nullopt) {
    return roundedTo(integerPower(base, *whole), number->precision());
  }
  if (base.isZero() && sign(exponent) < 0) {
    throw MathError(MathError::Kind::DivisionByZero);
  }
  if (base.isZero() || base.toInteger() == 1) {
    return base;
  }
  if (number && number->isExact()) {
    const auto above = number->numerator().toInteger();
    const auto below = number->denominator().toInteger();
    if (above && below && *below <= limits::degree) {
      if (auto power = rationalPower(base, *above, *below)) {
        return *power;
      }
    }
  }
  return generalPower(fitForArgument(base), fitForArgument(exponent));
}

Value exp(const Value& value) {
  const Value argument = fitForArgument(value);
  if (auto rounded = mapRounded(argument, std::exp, mpfr_exp)) {
    return *rounded;
  }
  if (argument.isZero()) {
    return 1;
  }
  if (const Atom atom = bareAtom(argument); atom && atom->kind == AtomKind::Ln) {
    return atom->argument();
  }
  const Fraction fraction(argument);
  if (argument.hasSymbols() && fraction.numerator().size() > 1 &&
      fraction.denominator().size() == 1) {
    const Value first =
        valueOf(Polynomial{{fraction.numerator().terms.front()}}, fraction.denominator());
    return exp(first) * exp(argument - first);
  }
  if (fraction.numerator().leading().sign() < 0) {
    return 1 / exp(-argument);
  }
  return valueOf(makeAtom(AtomKind::Exp, {argument}));
}

Value ln(const Value& value) {
  const Value argument = fitForArgument(value);
  if (!argument.hasVariables() && knownSign(argument).value_or(1) <= 0) {
    throw MathError(MathError::Kind::OutsideDomain, argument);
  }
  if (auto rounded = mapRounded(argument, std::log, mpfr_log)) {
    return *rounded;
  }
  if (argument == 1) {
    return {};
  }
  const auto reciprocal = preferredReciprocal(argument);
  const Value kept = reciprocal.value_or(argument);
  const Atom atom = bareAtom(kept);
  const Value logarithm = atom && atom->kind == AtomKind::Exp
                              ? atom->argument()
                              : valueOf(makeAtom(AtomKind::Ln, {kept}));
  return reciprocal ? -logarithm : logarithm;
}

} // namespace intrados
