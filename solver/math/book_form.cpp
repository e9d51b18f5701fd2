#include "solver/math/book_form.hpp"

#include "solver/math/algebra/radicals.hpp"
#include "solver/math/algebra/separation.hpp"
#include "solver/math/forms/writer.hpp"
#include "solver/math/functions/identity.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Longer values are not read closely enough to be worth a search for their best form.
constexpr std::size_t mostTermsToPolish = 60;

/// A numerator and a denominator in a form for print, which need not be the normal one.
struct PrintedFraction {
  Polynomial numerator;
  Polynomial denominator;

  [[nodiscard]] std::size_t size() const { return numerator.size() + denominator.size(); }
};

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

PrintedFraction rewritten(const PrintedFraction& fraction, const Atom& atom, int step,
                          const Polynomial& image) {
  return {rewritten(fraction.numerator, atom, step, image),
          rewritten(fraction.denominator, atom, step, image)};
}

/// The same fraction with cos² for sin², or with π/2 − acos s for asin s.
std::optional<PrintedFraction> otherForm(const PrintedFraction& fraction, const Atom& atom) {
  if (atom->kind == AtomKind::Sin) {
    const Atom cosine = makeAtom(AtomKind::Cos, atom->parts);
    return rewritten(fraction, atom, 2,
                     Polynomial::of(1) + Polynomial::of(-1, {.powers = {{cosine, 2}}}));
  }
  if (atom->kind == AtomKind::Atan && atom->parts.size() > 1) {
    const Atom complement = makeAtom(AtomKind::Atan, atom->parts, std::string(complementMark));
    return rewritten(fraction, atom, 1,
                     Fraction(Value::pi() / 2).numerator() - Polynomial::of(complement));
  }
  return std::nullopt;
}

Formula factoredForm(PrintedFraction fraction) {
  restoreRootsBelow(fraction.numerator, fraction.denominator);
  Factored above = factorise(fraction.numerator);
  Factored below = factorise(fraction.denominator);
  const Monomial common = commonMonomial(above.monomial, below.monomial);
  for (Monomial* monomial : {&above.monomial, &below.monomial}) {
    monomial->powers = remainingPowers(*monomial, common);
  }
  return FormWriter(bookForm).quotient(std::move(above), std::move(below));
}

/// Rationalised, or with the roots moved down into the denominator.
std::vector<PrintedFraction> conjugateForms(const PrintedFraction& fraction) {
  std::vector<PrintedFraction> forms;
  PrintedFraction cleared = fraction;
  if (holdsRoots(fraction.denominator) && clearRoots(cleared.numerator, cleared.denominator)) {
    cancelCommonFactors(cleared.numerator, cleared.denominator);
    forms.push_back(std::move(cleared));
  }
  return forms;
}

Formula shortestForm(const Value& value) {
  const Fraction fraction(value);
  PrintedFraction best{fraction.numerator(), fraction.denominator()};
  if (best.size() > mostTermsToPolish) {
    return factoredForm(best);
  }
  // Arithmetic leaves a numeric denominator uncancelled.
  if (best.denominator.size() > 1 && best.denominator.isNumeric() && value.isExact()) {
    divideByGcd(best.numerator, best.denominator);
  }
  Formula shortest = factoredForm(best);
  const auto consider = [&](const PrintedFraction& other) {
    if (comparePolynomials(other.numerator, best.numerator) == 0 &&
        comparePolynomials(other.denominator, best.denominator) == 0) {
      return;
    }
    if (Formula form = factoredForm(other); lengthOf(form) < lengthOf(shortest)) {
      shortest = std::move(form);
      best = other;
    }
  };
  std::ranges::for_each(conjugateForms(best), consider);
  for (const Atom& atom : fraction.atoms()) {
    if (const auto other = otherForm(best, atom)) {
      consider(*other);
    }
  }
  return shortest;
}

} // namespace

Formula bookForm(const Value& value) {
  const FormWriter writer(bookForm);
  if (const auto number = plainNumber(value)) {
    return writer.sum(Polynomial::of(*number));
  }
  try {
    return shortestForm(value);
  } catch (const MathError&) {
    // The search for a better form passed a limit; the value itself is within them.
    const Fraction fraction(value);
    return writer.sum(fraction.numerator()) / writer.sum(fraction.denominator());
  }
}

} // namespace intrados
