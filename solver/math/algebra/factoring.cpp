#include "solver/math/algebra/factoring.hpp"

#include "solver/math/algebra/memo.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/number/number_functions.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

bool divideOneByOther(Polynomial& dividend, Polynomial& divisor) {
  if (dividend.size() < divisor.size()) {
    return false;
  }
  auto quotient = dividend.dividedBy(divisor);
  if (quotient) {
    dividend = std::move(*quotient);
    divisor = Polynomial::of(1);
  }
  return quotient.has_value();
}

void cancelSums(Polynomial& first, Polynomial& second) {
  const bool exact = std::max(first.precision(), second.precision()) == Precision::Exact;
  if (exact && !second.isNumeric()) {
    divideByGcd(first, second);
  } else if (!divideOneByOther(first, second)) {
    divideOneByOther(second, first);
  }
}

/// Rounded coefficients may be one number times exact ones, as in 57.8·(l − 2a).
Polynomial exactIfProportional(const Polynomial& monic) {
  Polynomial exact = monic;
  for (Term& term : exact.terms) {
    const auto rational = nearbyRational(term.coefficient.toDouble());
    if (!rational || !(term.coefficient - *rational).isZero()) {
      return monic;
    }
    term.coefficient = *rational;
  }
  return exact;
}

Polynomial primitivePart(const Polynomial& polynomial) {
  Polynomial monic = polynomial.scaled(Number(1) / polynomial.leading());
  if (monic.precision() != Precision::Exact) {
    monic = exactIfProportional(monic);
  }
  Number measure;
  for (const Term& term : monic.terms) {
    if (!term.coefficient.isExact() || !measure.isExact()) {
      return monic;
    }
    measure = measure.commonMeasure(term.coefficient);
  }
  return monic.scaled(Number(1) / measure);
}

void takeOutCosines(Polynomial& sum, Monomial& monomial) {
  for (const Atom& atom : sum.atoms()) {
    if (atom->kind != AtomKind::Sin || sum.byPowerOf(atom).size() < 3) {
      continue;
    }
    const Atom cosine = makeAtom(AtomKind::Cos, atom->parts);
    while (auto rest = sum.dividedBy(cosine->square)) {
      sum = std::move(*rest);
      monomial = monomial.withExponent(cosine, monomial.exponentOf(cosine) + 2);
    }
  }
}

/// A + Bt has factors only if A and B share one, which is quickly seen where either is short.
bool isPlainlyIrreducible(const Polynomial& sum) {
  return std::ranges::any_of(sum.atoms(), [&](const Atom& atom) {
    const std::vector<Polynomial> by = sum.byPowerOf(atom);
    const bool linear = by.size() <= 1 + static_cast<std::size_t>(atom->unitExponent()) &&
                        by.front().size() + by.back().size() == sum.size();
    if (!linear || by.front().size() == 1 || by.back().size() == 1) {
      return linear;
    }
    if (by.back().size() > 2 || holdsRoots(by.back())) {
      return false;
    }
    const Polynomial slope = by.back().without(by.back().content());
    return isPlainlyIrreducible(slope) && !by.front().dividedBy(slope);
  });
}

bool isWorthFactoring(const Polynomial& sum) {
  if (sum.precision() != Precision::Exact || isPlainlyIrreducible(sum)) {
    return false;
  }
  const std::vector<Atom> atoms = sum.atoms();
  return !sum.isNumeric() || (atoms.size() == 1 && atoms.front()->kind == AtomKind::Pi);
}

} // namespace

void cancelCommonFactors(Polynomial& first, Polynomial& second) {
  if (first.isConstant() || second.isConstant()) {
    return;
  }
  const Monomial firstContent = first.content();
  const Monomial secondContent = second.content();
  const Monomial common = commonMonomial(firstContent, secondContent);
  if (first.size() == 1 || second.size() == 1) {
    if (!common.isOne()) {
      first = first.without(common);
      second = second.without(common);
    }
    return;
  }
  const auto restore = [&](Polynomial& sum, const Monomial& content) {
    if (!content.isOne()) {
      sum = sum * Polynomial::of(1, content).without(common);
    }
  };
  first = first.without(firstContent);
  second = second.without(secondContent);
  cancelSums(first, second);
  restore(first, firstContent);
  restore(second, secondContent);
}

Factored takeOutContent(const Polynomial& polynomial) {
  Factored factored{.monomial = polynomial.content()};
  Polynomial sum = polynomial.without(factored.monomial);
  takeOutCosines(sum, factored.monomial);
  factored.constant = sum.isZero() ? Number() : sum.leading();
  if (!sum.isConstant()) {
    factored.sums.push_back({primitivePart(sum)});
    factored.constant = factored.constant / factored.sums.back().base.leading();
  }
  return factored;
}

Factored factorise(const Polynomial& polynomial) {
  Factored factored = takeOutContent(polynomial);
  if (factored.sums.empty() || !isWorthFactoring(factored.sums.front().base)) {
    return factored;
  }
  // Terms are multiplied in order, so the leading coefficients multiply too.
  factored.constant = factored.constant * factored.sums.front().base.leading();
  const Polynomial whole = factored.sums.front().base;
  factored.sums = remembered(&Memo::factors, {ValueAccess::make({.numerator = whole})},
                             [&] { return irreducibleFactors(whole); });
  for (auto& [base, exponent] : factored.sums) {
    base = primitivePart(base);
    factored.constant = factored.constant / wholePower(base.leading(), exponent);
  }
  std::ranges::sort(factored.sums, [](const PolynomialPower& left, const PolynomialPower& right) {
    return comparePolynomials(left.base, right.base) < 0;
  });
  return factored;
}

std::vector<ValuePower> basesOf(const Factored& factored) {
  std::vector<ValuePower> bases;
  if (factored.monomial.radicand != 1) {
    bases.push_back({valueOf(Monomial{.radicand = factored.monomial.radicand})});
  }
  for (const auto& [atom, exponent] : factored.monomial.powers) {
    const int unit = exponent % atom->unitExponent() == 0 ? atom->unitExponent() : 1;
    bases.push_back({valueOf(Monomial{.powers = {{atom, unit}}}), exponent / unit});
  }
  for (const auto& [base, exponent] : factored.sums) {
    bases.push_back({valueOf(base), exponent});
  }
  return bases;
}

} // namespace intrados::inline algebra
