#include "solver/math/algebra/polynomial.hpp"

#include "solver/math/algebra/atom.hpp"
#include "solver/math/algebra/flint_bridge.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/limits.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/big_float.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace intrados::inline algebra {
namespace {

bool termPrecedes(const Term& left, const Term& right) {
  return compareMonomials(left.monomial, right.monomial) < 0;
}

void appendProduct(std::vector<Term>& terms, const Term& left, const Term& right) {
  Term product{left.coefficient * right.coefficient,
               {left.monomial.radicand, mergedPowers(left.monomial, right.monomial)}};
  multiplyByRoot(product, right.monomial.radicand);
  for (const AtomPower& power : product.monomial.powers) {
    if (power.exponent >= 2 && power.atom->isRoot()) {
      const Term rest{product.coefficient,
                      product.monomial.withExponent(power.atom, power.exponent - 2)};
      for (const Term& term : power.atom->square.terms) {
        appendProduct(terms, rest, term);
      }
      return;
    }
  }
  if (terms.size() >= 2 * limits::termProducts) {
    throw MathError(MathError::Kind::ExpressionTooLarge);
  }
  terms.push_back(std::move(product));
}

Polynomial withinTermLimit(std::vector<Term> terms) {
  if (terms.size() > limits::terms) {
    throw MathError(MathError::Kind::ExpressionTooLarge);
  }
  return {std::move(terms)};
}

} // namespace

void multiplyByRoot(Term& term, std::int64_t radicand) {
  std::int64_t& own = term.monomial.radicand;
  if (radicand == 1 || own == 1) {
    own *= radicand;
    return;
  }
  const std::int64_t shared = std::gcd(own, radicand);
  const Number product = Number(own / shared) * (radicand / shared);
  term.coefficient = term.coefficient * shared;
  own = product.toInteger().value_or(1);
  if (!product.toInteger()) {
    const BigFloat root = product.toBigFloat(BigFloat::standardBits).map(mpfr_sqrt);
    term.coefficient = term.coefficient * Number::extended(root);
  }
}

Polynomial Polynomial::of(Number coefficient, Monomial monomial) {
  Polynomial result;
  if (!coefficient.isZero()) {
    result.terms.push_back({std::move(coefficient), std::move(monomial)});
  }
  return result;
}

Polynomial Polynomial::of(const Atom& atom) {
  return of(1, {.powers = {{atom, atom->unitExponent()}}});
}

Polynomial Polynomial::collect(std::vector<Term> terms) {
  spendEffort(terms.size() * static_cast<std::size_t>(std::bit_width(terms.size())));
  if (!std::ranges::is_sorted(terms, termPrecedes)) {
    std::ranges::sort(terms, termPrecedes);
  }
  std::size_t kept = 0;
  for (std::size_t next = 0; next < terms.size();) {
    Term sum = std::move(terms[next++]);
    for (; next < terms.size() && !termPrecedes(sum, terms[next]); ++next) {
      sum.coefficient = sum.coefficient + terms[next].coefficient;
    }
    if (!sum.coefficient.isZero()) {
      terms[kept++] = std::move(sum);
    }
  }
  terms.resize(kept);
  return withinTermLimit(std::move(terms));
}

bool Polynomial::isConstant() const { return isZero() || terms.front().monomial.isOne(); }

bool Polynomial::isNumeric() const {
  return isZero() || terms.front().monomial.powers.empty() ||
         terms.front().monomial.powers.front().atom->isNumeric();
}

Precision Polynomial::precision() const {
  Precision precision = Precision::Exact;
  for (const Term& term : terms) {
    precision = std::max(precision, term.coefficient.precision());
  }
  return precision;
}

std::vector<Atom> Polynomial::atoms() const {
  std::vector<Atom> atoms;
  for (const Term& term : terms) {
    for (const AtomPower& power : term.monomial.powers) {
      insertAtom(atoms, power.atom);
    }
  }
  return atoms;
}

Terms leadingGroup(Terms terms) {
  std::size_t count = 1;
  while (count < terms.size() && sameUnknownPart(terms[0].monomial, terms[count].monomial)) {
    ++count;
  }
  return terms.first(count);
}

std::vector<Terms> Polynomial::groups() const {
  std::vector<Terms> groups;
  for (Terms rest = terms; !rest.empty(); rest = rest.subspan(groups.back().size())) {
    groups.push_back(leadingGroup(rest));
  }
  return groups;
}

std::vector<Polynomial> Polynomial::byPowerOf(const Atom& atom) const {
  std::vector<Polynomial> coefficients;
  for (const Term& term : terms) {
    const auto exponent = static_cast<std::size_t>(term.monomial.exponentOf(atom));
    coefficients.resize(std::max(coefficients.size(), exponent + 1));
    coefficients[exponent].terms.push_back({term.coefficient, term.monomial.withExponent(atom, 0)});
  }
  return coefficients;
}

Polynomial Polynomial::scaled(const Number& factor) const {
  Polynomial result = *this;
  if (!factor.isOne()) {
    for (Term& term : result.terms) {
      term.coefficient = term.coefficient * factor;
    }
    std::erase_if(result.terms, [](const Term& term) { return term.coefficient.isZero(); });
  }
  return result;
}

Monomial Polynomial::content() const {
  Monomial common = isZero() ? Monomial() : terms.back().monomial;
  for (std::size_t i = 0; i + 1 < size() && !common.isOne(); ++i) {
    common = commonMonomial(common, terms[i].monomial);
  }
  return common;
}

Polynomial Polynomial::without(const Monomial& divisor) const {
  Polynomial result;
  result.terms.reserve(size());
  for (const Term& term : terms) {
    result.terms.push_back(
        {term.coefficient,
         {term.monomial.radicand / divisor.radicand, remainingPowers(term.monomial, divisor)}});
  }
  return result;
}

Polynomial Polynomial::operator+(const Polynomial& right) const {
  spendEffort(size() + right.size());
  std::vector<Term> sum;
  sum.reserve(size() + right.size());
  auto first = terms.begin();
  auto second = right.terms.begin();
  while (first != terms.end() && second != right.terms.end()) {
    const int order = compareMonomials(first->monomial, second->monomial);
    if (order != 0) {
      sum.push_back(order < 0 ? *first++ : *second++);
      continue;
    }
    if (Number both = first->coefficient + second->coefficient; !both.isZero()) {
      sum.push_back({std::move(both), first->monomial});
    }
    ++first;
    ++second;
  }
  sum.insert(sum.end(), first, terms.end());
  sum.insert(sum.end(), second, right.terms.end());
  return withinTermLimit(std::move(sum));
}

Polynomial Polynomial::operator*(const Polynomial& right) const {
  if (size() * right.size() > limits::termProducts) {
    throw MathError(MathError::Kind::ExpressionTooLarge);
  }
  std::vector<Term> products;
  // In a long product most pairs fall together, and are best gathered before roots are squared out.
  constexpr std::size_t fewestPairsToGather = 400;
  if (size() * right.size() >= fewestPairsToGather && std::min(size(), right.size()) > 3 &&
      std::max(precision(), right.precision()) == Precision::Exact) {
    for (const Term& term : freeProduct(*this, right)) {
      appendProduct(products, term, {1, {}});
    }
    return collect(std::move(products));
  }
  products.reserve(size() * right.size());
  for (const Term& first : terms) {
    for (const Term& second : right.terms) {
      appendProduct(products, first, second);
    }
  }
  return collect(std::move(products));
}

int comparePolynomials(const Polynomial& left, const Polynomial& right) {
  if (left.size() != right.size()) {
    return left.size() < right.size() ? -1 : 1;
  }
  int order = 0;
  for (std::size_t i = 0; i < left.size() && order == 0; ++i) {
    order = compareMonomials(left.terms[i].monomial, right.terms[i].monomial);
    order = order != 0 ? order : left.terms[i].coefficient.compare(right.terms[i].coefficient);
  }
  return order;
}

} // namespace intrados::inline algebra
