#include "solver/math/proof/prover.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/elimination.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

constexpr int deepestProof = 8;
constexpr std::size_t mostLemmas = 200;
/// In all the lemmas of one proof together.
constexpr std::size_t mostLemmaTerms = 1200;
/// Elimination is cubic in these, and no assumption has so many.
constexpr std::size_t mostLinearTerms = 16;
constexpr std::size_t mostTermsToExpand = 80;

/// Such as ∛(a − b), which has the sign of its base. Any other power needs a positive base.
bool isOddRootOfUnknownSign(const AtomData& power) {
  const std::optional<Number> exponent = plainNumber(power.parts.back());
  const auto isOdd = [](const Number& whole) {
    return valueOf(whole).toInteger().value_or(0) % 2 != 0;
  };
  return !power.contents.variables && exponent && exponent->isExact() &&
         isOdd(exponent->numerator()) && isOdd(exponent->denominator()) &&
         knownSign(power.argument()) != 1;
}

bool isNeverNegative(const AtomPower& power) {
  const AtomKind kind = power.atom->kind;
  return power.exponent % 2 == 0 || power.atom->isNumeric() || kind == AtomKind::Symbol ||
         kind == AtomKind::Sqrt || kind == AtomKind::Exp || kind == AtomKind::Cosh ||
         (kind == AtomKind::Power && !isOddRootOfUnknownSign(*power.atom));
}

template <class MonomialSign>
std::optional<int> commonSign(const Polynomial& polynomial, MonomialSign signOfMonomial) {
  int common = 0;
  for (const Terms group : polynomial.groups()) {
    const std::optional<int> own = signOfMonomial(group.front().monomial);
    const int sign = own.value_or(0) * signOfNumbers(group);
    if (!own || sign * common < 0) {
      return std::nullopt;
    }
    common = sign != 0 ? sign : common;
  }
  return common;
}

std::optional<RootSplit> splitAtUnknownRoot(const Polynomial& sum) {
  Atom chosen;
  for (const Term& term : sum.terms) {
    for (const auto& [atom, exponent] : term.monomial.powers) {
      const bool isRoot = (atom->kind == AtomKind::Sqrt && !atom->isNumeric()) ||
                          (atom->kind == AtomKind::Symbol && exponent % 2 != 0);
      if (isRoot && (!chosen || atom->contents.depth > chosen->contents.depth)) {
        chosen = atom;
      }
    }
  }
  return chosen ? std::optional(splitAt(sum, chosen)) : std::nullopt;
}

} // namespace

std::optional<int> evidentSign(const Polynomial& polynomial) {
  return commonSign(polynomial, [](const Monomial& monomial) {
    return std::ranges::all_of(monomial.powers, isNeverNegative) ? std::optional(1) : std::nullopt;
  });
}

Prover::Sign Prover::signOf(const Value& value) {
  const Fraction fraction(value);
  const Sign above = ofPolynomial(fraction.numerator());
  const Sign below = above ? ofPolynomial(fraction.denominator()) : std::nullopt;
  return above && below ? Sign(*above * *below) : std::nullopt;
}

bool Prover::isBetween(const Value& value, const Value& from, const Value& to) {
  return signOf(value - from) == 1 && signOf(to - value) == 1;
}

Value Prover::factorInDoubt(const Value& value) {
  const Fraction fraction(value);
  for (const Polynomial* side : {&fraction.numerator(), &fraction.denominator()}) {
    for (const auto& [base, exponent] : basesOf(factorise(*side))) {
      if (exponent % 2 == 0 || ofFactor(base)) {
        continue;
      }
      // h₁ − h₂ is easier to assume something of than √h₁ − √h₂.
      const auto split = splitAtUnknownRoot(Fraction(base).numerator());
      const bool squares = split && termCount(base) == 2 && ofPolynomial(split->plain) &&
                           ofPolynomial(split->multiplier);
      return squares ? factorInDoubt(valueOf(split->norm())) : base;
    }
  }
  return value;
}

Prover::Sign Prover::ofPolynomial(const Polynomial& polynomial) {
  if (const Sign evident = evidentSign(polynomial)) {
    return evident;
  }
  const Factored factored = factorise(polynomial);
  const std::vector<ValuePower> bases = basesOf(factored);
  int product = factored.constant.sign();
  for (const auto& [base, exponent] : bases) {
    const Sign sign = exponent % 2 == 0 ? 1 : ofFactor(base);
    if (!sign) {
      // An assumption may speak of the product and of neither factor.
      const bool several = factored.sums.size() > 1 && depth_ == 0;
      return several ? byLinearFacts(polynomial) : std::nullopt;
    }
    product *= *sign;
  }
  return product;
}

Prover::Sign Prover::ofFactor(const Value& factor) {
  const Fraction fraction(factor);
  if (const Sign evident = evidentSign(fraction.numerator())) {
    return evident;
  }
  for (const SignTable* table : {&facts_->answers, &tried_}) {
    if (const auto found = table->find(factor); found != table->end()) {
      return found->second;
    }
  }
  if (depth_ >= deepestProof || tried_.size() >= mostLemmas || termsTried_ >= mostLemmaTerms) {
    return std::nullopt;
  }
  termsTried_ += termCount(factor);
  Sign& sign = tried_[factor];
  ++depth_;
  try {
    const Atom atom = bareAtom(factor);
    sign = atom ? ofAtom(atom) : ofSum(fraction.numerator());
  } catch (const MathError&) {
    sign.reset(); // A step of the proof grew too large, or has no value.
  }
  --depth_;
  if (sign || depth_ == 0) {
    facts_->answers[factor] = sign;
  }
  return sign;
}

Prover::Sign Prover::ofAtom(const Atom& atom) {
  Sign sign;
  if (atom->isCircular()) {
    sign = ofCircular(atom);
  } else if (atom->kind == AtomKind::Atan) {
    sign = signOf(atom->parts[atom->parts.size() > 1 ? 1 : 0]);
  } else if (atom->kind == AtomKind::Ln) {
    sign = signOf(atom->argument() - 1);
  }
  sign = sign ? sign : byLinearFacts(Polynomial::of(atom));
  return sign ? sign : bySlack(Polynomial::of(atom));
}

Prover::Sign Prover::ofSum(const Polynomial& sum) {
  for (const auto method : {&Prover::termByTerm, &Prover::byLinearFacts, &Prover::bySquaring,
                            &Prover::byComparingAngles, &Prover::bySlack, &Prover::byInvertingRatio,
                            &Prover::byHalfAngle, &Prover::byDiscriminant}) {
    if (const Sign sign = (this->*method)(sum)) {
      return sign;
    }
  }
  return std::nullopt;
}

Prover::Sign Prover::ofMonomial(const Monomial& monomial) {
  int product = 1;
  for (const AtomPower& power : monomial.powers) {
    const Sign sign = isNeverNegative(power) ? 1 : ofFactor(valueOf(power.atom));
    if (!sign) {
      return std::nullopt;
    }
    product *= *sign;
  }
  return product;
}

Prover::Sign Prover::termByTerm(const Polynomial& sum) {
  return commonSign(sum, [this](const Monomial& monomial) { return ofMonomial(monomial); });
}

Prover::Sign Prover::byLinearFacts(const Polynomial& sum) {
  if (sum.groups().size() > mostLinearTerms) {
    return std::nullopt;
  }
  std::vector<Polynomial> known = factsLinkedTo(sum, facts_->positives);
  const Polynomial rightAngle = Fraction(Value::pi() / 2).numerator();
  std::vector<Polynomial> all = known;
  all.push_back(sum);
  for (const Monomial& monomial : unknownMonomials(all)) {
    const Polynomial column = Polynomial::of(1, monomial);
    const Atom atom = bareAtom(valueOf(monomial));
    if (atom && atom->kind == AtomKind::Variable) {
      continue;
    }
    if (const Sign sign = ofMonomial(monomial)) {
      known.push_back(column.scaled(*sign));
    }
    if (atom && (atom->kind == AtomKind::Atan || atom->isCircular())) {
      const Polynomial bound = atom->isCircular() ? Polynomial::of(1) : rightAngle;
      known.push_back(bound - column);
      known.push_back(bound + column);
    }
  }
  return signByElimination(sum, known);
}

Prover::Sign Prover::bySlack(const Polynomial& sum) {
  if (sum.size() > mostTermsToExpand) {
    return std::nullopt;
  }
  if (!facts_->charts) {
    facts_->charts = chartsOf(facts_->positives);
  }
  for (const Chart& chart : std::vector(*facts_->charts)) {
    const Polynomial image = inChart(sum, chart);
    const Sign sign = termByTerm(image);
    if (const Sign proved = sign ? sign : signByPolya(image)) {
      return proved;
    }
  }
  return std::nullopt;
}

/// A + B√r has the sign of whichever of its two parts is the larger.
Prover::Sign Prover::bySquaring(const Polynomial& sum) {
  const auto split = splitAtUnknownRoot(sum);
  if (!split || sum.size() > mostTermsToExpand) {
    return std::nullopt;
  }
  const Sign plain = ofPolynomial(split->plain);
  const Sign multiplier = ofPolynomial(split->multiplier);
  if (plain == multiplier) {
    return plain;
  }
  const int larger = ofPolynomial(split->norm()).value_or(0);
  if (larger == 0) {
    return std::nullopt;
  }
  return larger > 0 ? plain : multiplier;
}

/// A quadratic with no real root keeps the sign of its leading coefficient.
Prover::Sign Prover::byDiscriminant(const Polynomial& sum) {
  for (const Atom& atom : sum.atoms()) {
    const auto unit = static_cast<std::size_t>(atom->unitExponent());
    const std::vector<Polynomial> by = sum.byPowerOf(atom);
    const bool quadratic = by.size() == 2 * unit + 1 && !by[unit].isZero() &&
                           by[0].size() + by[unit].size() + by.back().size() == sum.size();
    if (!quadratic || atom->isNumeric() || sum.size() > mostTermsToExpand) {
      continue;
    }
    const Sign leading = ofPolynomial(by.back());
    if (leading && ofPolynomial((by[0] * by.back()).scaled(4) - by[unit] * by[unit]) == 1) {
      return leading;
    }
    break;
  }
  return std::nullopt;
}

} // namespace intrados::inline algebra
