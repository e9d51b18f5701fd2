#include "solver/math/algebra/normal_form.hpp"

// How a numerator and a denominator become a Value.

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

// Past these, the numbers in a value are rounded, so that a numeric problem never grows slow.
constexpr std::size_t exactTermsOfNumber = 96;
constexpr std::size_t exactTermsOfFunction = 256;
constexpr std::size_t exactTermsBesideSymbols = 1024;
constexpr std::size_t exactTermsOfNumericDivisor = 16;
constexpr long exactBitsBesideRoots = 256;

bool hasNumericAtoms(const Term& term) {
  const Monomial& monomial = term.monomial;
  return monomial.radicand != 1 ||
         (!monomial.powers.empty() && monomial.powers.back().atom->isNumeric());
}

void roundCoefficients(Polynomial& polynomial, Precision precision) {
  if (std::ranges::none_of(polynomial.terms, hasNumericAtoms)) {
    for (Term& term : polynomial.terms) {
      term.coefficient = term.coefficient.roundedTo(precision);
    }
    return;
  }
  Polynomial rounded;
  for (const Terms group : polynomial.groups()) {
    Number sum;
    if (std::ranges::all_of(group, [](const Term& term) { return term.coefficient.isExact(); })) {
      sum = roundedSumOfNumbers(group, precision);
    } else {
      // One at a time, so that the noise of coefficients already rounded is dropped.
      for (std::size_t i = 0; i < group.size(); ++i) {
        sum = sum + roundedSumOfNumbers(group.subspan(i, 1), precision);
      }
    }
    if (!sum.isZero()) {
      rounded.terms.push_back({sum, group.front().monomial.unknownPart()});
    }
  }
  polynomial = std::move(rounded);
}

/// Nested roots and angles have more than one form, so a zero may hide among unlike terms.
void dropHiddenZeros(Polynomial& polynomial) {
  for (std::size_t start = 0; start + 1 < polynomial.size();) {
    const Terms group = leadingGroup(Terms(polynomial.terms).subspan(start));
    if (group.size() > 1 && signOfNumbers(group) == 0) {
      const auto first = polynomial.terms.begin() + static_cast<std::ptrdiff_t>(start);
      polynomial.terms.erase(first, first + std::ssize(group));
    } else {
      start += group.size();
    }
  }
}

bool hasSwollen(const Value::General& general) {
  std::size_t budget = general.contents.variables ? exactTermsOfFunction : exactTermsOfNumber;
  budget = general.contents.symbols ? exactTermsBesideSymbols : budget;
  const bool tooMany =
      general.numerator.size() + general.denominator.size() > budget ||
      (general.denominator.isNumeric() && general.denominator.size() > exactTermsOfNumericDivisor);
  const auto swells = [&](const Term& term) {
    return hasNumericAtoms(term) && (tooMany || term.coefficient.bits() > exactBitsBesideRoots);
  };
  return std::ranges::any_of(general.numerator.terms, swells) ||
         std::ranges::any_of(general.denominator.terms, swells);
}

/// An empty denominator stands for 1.
Value finishValue(Polynomial numerator, Polynomial denominator, Precision precision) {
  precision = std::max({precision, numerator.precision(), denominator.precision()});
  if (precision == Precision::Exact) {
    dropHiddenZeros(numerator);
  } else {
    const bool divided = !denominator.isZero();
    roundCoefficients(numerator, precision);
    roundCoefficients(denominator, precision);
    if (divided && denominator.isZero()) {
      throw MathError(MathError::Kind::DivisionByZero);
    }
  }
  if (numerator.isZero()) {
    return valueOf(Number().roundedTo(precision));
  }
  if (!denominator.isZero()) {
    const Number scale = Number(1) / denominator.leading();
    numerator = numerator.scaled(scale);
    denominator = denominator.isConstant() ? Polynomial() : denominator.scaled(scale);
  }
  if (denominator.isZero() && numerator.isConstant()) {
    return valueOf(numerator.leading());
  }
  Value value = ValueAccess::make({.numerator = std::move(numerator),
                                   .denominator = std::move(denominator),
                                   .precision = precision});
  return precision == Precision::Exact && hasSwollen(*ValueAccess::general(value))
             ? roundedTo(value, Precision::Extended)
             : value;
}

} // namespace

Value valueOf(Polynomial polynomial) {
  return finishValue(std::move(polynomial), {}, Precision::Exact);
}

Value valueOfCoprime(Polynomial numerator, Polynomial denominator) {
  if (denominator.isZero()) {
    throw MathError(MathError::Kind::DivisionByZero);
  }
  return finishValue(std::move(numerator), std::move(denominator), Precision::Exact);
}

Value valueOf(Polynomial numerator, Polynomial denominator) {
  if (denominator.precision() == Precision::Exact) {
    dropHiddenZeros(denominator);
  }
  if (!numerator.isZero() && !denominator.isConstant()) {
    cancelCommonFactors(numerator, denominator);
    rationalise(numerator, denominator);
  }
  return valueOfCoprime(std::move(numerator), std::move(denominator));
}

Value roundedTo(const Value& value, Precision precision) {
  if (precisionOf(value) >= precision) {
    return value;
  }
  if (const auto number = plainNumber(value)) {
    return valueOf(number->roundedTo(precision));
  }
  const Value::General& general = *ValueAccess::general(value);
  return finishValue(general.numerator, general.denominator, precision);
}

} // namespace intrados::inline algebra
