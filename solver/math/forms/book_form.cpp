#include "solver/math/forms/book_form.hpp"

#include "solver/math/algebra/radicals.hpp"
#include "solver/math/forms/rewriting.hpp"
#include "solver/math/forms/writer.hpp"

#include "solver/math/algebra/memo.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/math_error.hpp"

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

std::vector<PrintedFraction> otherForms(const PrintedFraction& fraction, const Atom& atom) {
  std::vector<PrintedFraction> forms;
  const auto add = [&](Polynomial (*rewrite)(const Polynomial&, const Atom&)) {
    forms.push_back({rewrite(fraction.numerator, atom), rewrite(fraction.denominator, atom)});
  };
  if (atom->kind == AtomKind::Sin) {
    add(withCosineSquared);
  } else if (atom->kind == AtomKind::Atan) {
    if (atom->parts.size() > 1) {
      add(withComplement);
    }
    if (!atom->isNumeric()) {
      add(withHalfAngle);
    }
  } else if (atom->kind == AtomKind::Sqrt && !atom->square.isConstant()) {
    // (q − p√q)/q is (√q − p)/√q.
    const Polynomial root = Polynomial::of(atom);
    const auto below = fraction.denominator.dividedBy(atom->square);
    if (const auto above = below ? (fraction.numerator * root).dividedBy(atom->square) : below) {
      forms.push_back({*above, *below * root});
    }
  }
  return forms;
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
  PrintedFraction cleared = best;
  if (!value.isNumeric() && holdsRoots(cleared.denominator) &&
      clearRoots(cleared.numerator, cleared.denominator)) {
    cancelCommonFactors(cleared.numerator, cleared.denominator);
    consider(cleared);
  }
  for (const Atom& atom : fraction.atoms()) {
    for (const PrintedFraction& other : otherForms(best, atom)) {
      consider(other);
    }
  }
  return shortest;
}

} // namespace

Formula bookForm(const Value& value) {
  const FormWriter writer(bookForm);
  if (const auto number = plainNumber(value)) {
    if (value.toInteger() > 0) {
      return Formula(valueOf(*number));
    }
    return writer.sum(Polynomial::of(*number));
  }
  const auto multipliedOut = [&] {
    const Fraction fraction(value);
    return writer.sum(fraction.numerator()) / writer.sum(fraction.denominator());
  };
  return remembered(&Memo::forms, {value}, [&] {
    try {
      return EffortLimit::isHalfSpent() && !isShort(value) ? multipliedOut() : shortestForm(value);
    } catch (const MathError&) {
      // The search for a better form passed a limit; the value itself is within them.
      return multipliedOut();
    }
  });
}

} // namespace intrados
