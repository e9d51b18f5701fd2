#include "solver/math/forms/rewriting.hpp"

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

/// Puts `image` for each `step` powers of an atom, and applies no rule for roots to `image`.
Polynomial rewritten(const Polynomial& polynomial, const Atom& atom, int step,
                     const Polynomial& image) {
  std::vector<Term> done;
  std::vector<Term> pending = polynomial.terms;
  while (!pending.empty()) {
    std::vector<Term> next;
    for (const Term& term : pending) {
      const int exponent = term.monomial.exponentOf(atom);
      if (exponent < step) {
        done.push_back(term);
        continue;
      }
      const Monomial rest = term.monomial.withExponent(atom, exponent - step);
      for (const Term& part : image.terms) {
        next.push_back({term.coefficient * part.coefficient,
                        {rest.radicand, mergedPowers(rest, part.monomial)}});
      }
    }
    pending = Polynomial::collect(std::move(next)).terms;
  }
  return Polynomial::collect(std::move(done));
}

} // namespace

Polynomial withCosineSquared(const Polynomial& polynomial, const Atom& sine) {
  const Atom cosine = makeAtom(AtomKind::Cos, sine->parts);
  return rewritten(polynomial, sine, 2,
                   Polynomial::of(1) + Polynomial::of(-1, {.powers = {{cosine, 2}}}));
}

Polynomial withHalfAngle(const Polynomial& polynomial, const Atom& arctangent) {
  // tan(θ/2) = p/(q + √(p² + q²)), for tan θ = p/q and q > 0.
  const Fraction tangent(arctangent->argument());
  const Polynomial& p = tangent.numerator();
  const Polynomial& q = tangent.denominator();
  const Factored square = factorise(p * p + q * q);
  const auto side = knownSign(valueOf(q));
  const auto comesOut = [](const ValuePower& factor) {
    return factor.exponent % 2 == 0 && knownSign(factor.base);
  };
  if (!side || !std::ranges::all_of(basesOf(square), comesOut)) {
    return polynomial;
  }
  const Atom half =
      makeAtom(AtomKind::Atan, {valueOf(p) / (valueOf(q) + *side * sqrt(valueOf(p * p + q * q)))});
  return rewritten(polynomial, arctangent, 1, Polynomial::of(half).scaled(2));
}

Polynomial withComplement(const Polynomial& polynomial, const Atom& arctangent) {
  const Atom complement = makeAtom(AtomKind::Atan, arctangent->parts, std::string(complementMark));
  return rewritten(polynomial, arctangent, 1,
                   Fraction(Value::pi() / 2).numerator() - Polynomial::of(complement));
}

} // namespace intrados::inline algebra
