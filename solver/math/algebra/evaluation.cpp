#include "solver/math/algebra/evaluation.hpp"

#include "solver/math/algebra/fraction.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/big_number.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

namespace intrados::inline algebra {
namespace {

constexpr long doubleBits = 64;
constexpr long guardBits = 64;

struct RoughSum {
  double sum = 0;
  double size = 0;

  [[nodiscard]] bool keeps(double fraction) const {
    return std::isfinite(size) && std::abs(sum) > fraction * size;
  }
};

RoughSum roughSum(Terms terms) {
  RoughSum rough;
  for (const Term& term : terms) {
    double product = term.coefficient.toDouble();
    if (term.monomial.radicand != 1) {
      product *= std::sqrt(static_cast<double>(term.monomial.radicand));
    }
    for (const auto& [atom, exponent] : term.monomial.powers) {
      if (atom->isNumeric()) {
        product *= exponent == 1 ? atom->approximation : std::pow(atom->approximation, exponent);
      }
    }
    rough.sum += product;
    rough.size += std::abs(product);
  }
  return rough;
}

BigFloat computeAtom(const AtomData& atom, long bits) {
  // A large argument takes digits from its sine, and one near 1 from its logarithm or its power.
  const bool nearOneMatters = atom.kind == AtomKind::Ln || atom.kind == AtomKind::Power;
  const BigFloat argument = toBigFloat(
      atom.argument(), bits + guardBits + (nearOneMatters ? Number::Big::exactBits / 2 : 0));
  switch (atom.kind) {
  case AtomKind::StandIn:
    return BigFloat(argument, bits);
  case AtomKind::Sqrt:
  case AtomKind::Atan:
    return BigFloat(argument, bits).map(preciseFunction(atom.kind));
  case AtomKind::Power:
    return argument.map(mpfr_pow, toBigFloat(atom.parts[1], bits + guardBits));
  default:
    return argument.map(preciseFunction(atom.kind));
  }
}

BigFloat preciseAtom(const AtomData& atom, long bits) {
  if (atom.kind == AtomKind::Pi) {
    return BigFloat::pi(bits);
  }
  const std::scoped_lock lock(atom.preciseMutex);
  if (!atom.precise || atom.precise->bits() < bits) {
    atom.precise = std::make_shared<const BigFloat>(computeAtom(atom, bits));
  }
  return {*atom.precise, bits};
}

BigFloat preciseTerm(const Term& term, long bits) {
  BigFloat product = term.coefficient.toBigFloat(bits);
  if (term.monomial.radicand != 1) {
    product = product * Number(term.monomial.radicand).toBigFloat(bits).map(mpfr_sqrt);
  }
  for (const auto& [atom, exponent] : term.monomial.powers) {
    if (atom->isNumeric()) {
      product = product * preciseAtom(*atom, bits).power(exponent);
    }
  }
  return product;
}

/// Numbers of few digits cannot agree to very many by chance: more cancellation than this is zero.
long greatestCancellation(Terms terms) {
  long longest = 0;
  for (const Term& term : terms) {
    longest = std::max(longest, term.coefficient.bits());
    for (const AtomPower& power : term.monomial.powers) {
      for (const Value& part : power.atom->parts) {
        longest = std::max(longest, plainNumber(part).value_or(0).bits());
      }
    }
  }
  return BigFloat::standardBits + 4 * longest;
}

BigFloat preciseSum(Terms terms, long bits) {
  const long mostBits = bits + greatestCancellation(terms);
  for (long working = bits + guardBits;; working = std::min(3 * working, mostBits)) {
    BigFloat sum(0.0, working);
    long largest = sum.magnitude();
    for (const Term& term : terms) {
      const BigFloat next = preciseTerm(term, working);
      largest = std::max(largest, next.magnitude());
      sum = sum + next;
    }
    if (largest - sum.magnitude() <= working - bits) {
      return sum;
    }
    if (working == mostBits) {
      return {0.0, bits};
    }
  }
}

} // namespace

BigFloat::Unary preciseFunction(AtomKind kind) {
  using enum AtomKind;
  for (const auto& [each, function] :
       std::initializer_list<std::pair<AtomKind, BigFloat::Unary>>{{Sqrt, mpfr_sqrt},
                                                                   {Sin, mpfr_sin},
                                                                   {Cos, mpfr_cos},
                                                                   {Atan, mpfr_atan},
                                                                   {Ln, mpfr_log},
                                                                   {Sinh, mpfr_sinh},
                                                                   {Cosh, mpfr_cosh},
                                                                   {Exp, mpfr_exp}}) {
    if (each == kind) {
      return function;
    }
  }
  throw std::logic_error("this kind of atom has no rule here");
}

int signOfNumbers(Terms terms) {
  if (terms.size() == 1 && terms[0].monomial.powers.empty()) {
    return terms[0].coefficient.sign();
  }
  const RoughSum rough = roughSum(terms);
  if (rough.keeps(1e-11)) {
    return rough.sum > 0 ? 1 : -1;
  }
  return preciseSum(terms, guardBits).sign();
}

double sumOfNumbers(Terms terms) {
  const RoughSum rough = roughSum(terms);
  return rough.keeps(1.0 / 64) ? rough.sum : preciseSum(terms, doubleBits).toDouble();
}

Number roundedSumOfNumbers(Terms terms, Precision precision) {
  return precision == Precision::Double
             ? Number::real(sumOfNumbers(terms))
             : Number::extended(preciseSum(terms, BigFloat::standardBits));
}

BigFloat toBigFloat(const Value& value, long bits) {
  if (const auto number = plainNumber(value)) {
    return number->toBigFloat(bits);
  }
  const Fraction fraction(value);
  return {preciseSum(fraction.numerator().terms, bits) /
              preciseSum(fraction.denominator().terms, bits),
          bits};
}

double approximateAtom(const AtomData& atom) {
  if (atom.kind == AtomKind::Pi) {
    return std::numbers::pi;
  }
  const double argument = atom.argument().toDouble();
  if (atom.kind == AtomKind::Sqrt || atom.kind == AtomKind::Atan) {
    return atom.kind == AtomKind::Sqrt ? std::sqrt(argument) : std::atan(argument);
  }
  if (atom.isCircular() && std::abs(argument) <= 1) {
    return atom.kind == AtomKind::Sin ? std::sin(argument) : std::cos(argument);
  }
  const double result = Number::real(computeAtom(atom, doubleBits).toDouble()).toDouble();
  if (result == 0) {
    throw MathError(MathError::Kind::NumberTooLarge);
  }
  return result;
}

} // namespace intrados::inline algebra
