#include "solver/math/forms/expanded.hpp"

#include "solver/math/algebra/memo.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/forms/convention.hpp"
#include "solver/math/forms/rewriting.hpp"
#include "solver/math/forms/writer.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

constexpr std::size_t mostUncollectedTerms = 12;

bool holdsVariable(const Atom& atom) { return atom->contents.variables; }

bool isUnknown(const Atom& atom) { return !atom->isNumeric(); }

std::vector<Separated> byRisingPower(std::vector<Separated> parts) {
  const auto degreeOf = [](const Separated& part) {
    int plain = 0;
    int functions = 0;
    for (const auto& [atom, exponent] : part.chosen.powers) {
      (atom->kind == AtomKind::Variable ? plain : functions) += holdsVariable(atom) ? exponent : 0;
    }
    return std::pair(functions, plain);
  };
  std::ranges::stable_sort(parts, {}, degreeOf);
  return parts;
}

/// Each term of the numerator over the denominator.
std::vector<Formula> termsOf(const Value& value) {
  const Fraction fraction(value);
  std::vector<Term> terms = fraction.numerator().terms;
  sortForReading(terms);
  return mapped(terms, [&](const Term& term) {
    return bookForm(valueOf(Polynomial{{term}}, fraction.denominator()));
  });
}

/// The numerator term by term, over a denominator that holds a variable.
Formula overVariableDenominator(const Fraction& fraction, Formula (*form)(const Value&)) {
  Polynomial numerator = fraction.numerator();
  Polynomial denominator = fraction.denominator();
  restoreRootsBelow(numerator, denominator);
  const Factored content = takeOutContent(denominator);
  const Number scale = Number(usualSign(denominator)) / content.constant.abs();
  return form(valueOf(numerator.scaled(scale))) / form(valueOf(denominator.scaled(scale)));
}

bool holdsAnyVariable(const Polynomial& polynomial) {
  return std::ranges::any_of(polynomial.atoms(), holdsVariable);
}

/// Whether a coefficient whose decimal never ends stays a fraction: x/30 for 0.033333x. A long one
/// does only where it must be exact.
bool isBetterAsFraction(const Value& coefficient, bool mustBeExact) {
  if (!coefficient.isRational()) {
    return false;
  }
  const Number number = plainNumber(coefficient).value();
  constexpr double longest = 99'999;
  const double above = std::abs(number.numerator().toDouble());
  const double below = number.denominator().toDouble();
  return (mustBeExact || above < 10) && std::max(above, below) <= longest &&
         above * below <= 10 * longest && !(coefficient * 1'000'000'000'000).toInteger();
}

/// Which coefficients may stay fractions.
enum class Fractions : std::uint8_t { ShortOfVariables, Short, Exact };

Formula decimalSum(Polynomial polynomial, const Value& divisor,
                   Fractions kept = Fractions::ShortOfVariables) {
  const bool mustBeExact = kept == Fractions::Exact;
  for (const Atom& atom : polynomial.atoms()) {
    if (atom->kind == AtomKind::Sin && !atom->isNumeric()) {
      Polynomial other = withCosineSquared(polynomial, atom);
      if (other.groups().size() < polynomial.groups().size()) {
        polynomial = std::move(other);
      }
    }
  }
  const std::vector<Separated> parts = byRisingPower(separate(polynomial, isUnknown));
  // Fractions and rounded decimals do not stand side by side.
  const bool keepsFractions =
      (kept == Fractions::Short || holdsAnyVariable(polynomial)) &&
      (mustBeExact || std::ranges::all_of(parts, [&](const Separated& part) {
         const Value coefficient = valueOf(part.rest) / divisor;
         return (coefficient * 1'000'000'000'000).toInteger() ||
                isBetterAsFraction(coefficient, false);
       }));
  std::vector<Formula> terms;
  for (const auto& [unknowns, numbers] : parts) {
    const Value coefficient = valueOf(numbers) / divisor;
    const FormWriter writer(decimalForm);
    terms.push_back(keepsFractions && isBetterAsFraction(coefficient, mustBeExact)
                        ? writer.sum(Polynomial::of(plainNumber(coefficient).value(), unknowns))
                        : writer.product(coefficient, unknowns));
  }
  return Formula::sum(std::move(terms));
}

void appendMultipliedOut(const Formula& formula, bool negated, std::vector<Formula>& terms) {
  if (formula.kind() == Formula::Kind::Sum || formula.kind() == Formula::Kind::Negation) {
    for (const Formula& operand : formula.operands()) {
      appendMultipliedOut(operand, negated != (formula.kind() == Formula::Kind::Negation), terms);
    }
    return;
  }
  const Value value = negated ? -formula.evaluate() : formula.evaluate();
  if (Fraction(value).denominator().size() > 1 || termCount(value) > mostUncollectedTerms) {
    terms.push_back(bookForm(value));
  } else {
    std::ranges::copy(termsOf(value), std::back_inserter(terms));
  }
}

} // namespace

Formula expandedForm(const Value& value) {
  const Fraction fraction(value);
  if (!value.hasVariables()) {
    return fraction.denominator().size() > 1 ? bookForm(value) : Formula::sum(termsOf(value));
  }
  if (holdsAnyVariable(fraction.denominator())) {
    return overVariableDenominator(fraction, expandedForm);
  }
  std::vector<Formula> terms;
  for (const auto& [powers, rest] : byRisingPower(separate(fraction.numerator(), holdsVariable))) {
    terms.push_back(bookForm(valueOf(rest * Polynomial::of(1, powers), fraction.denominator())));
  }
  return Formula::sum(std::move(terms));
}

Formula decimalForm(const Value& value) {
  return remembered(&Memo::decimalForms, {value}, [&] {
    const Fraction fraction(value);
    if (fraction.denominator().isNumeric()) {
      return decimalSum(fraction.numerator(), valueOf(fraction.denominator()));
    }
    if (holdsAnyVariable(fraction.denominator())) {
      return overVariableDenominator(fraction, decimalForm);
    }
    const Value scale = numbersOf(leadingGroup(fraction.denominator().terms));
    return decimalSum(fraction.numerator(), scale) / decimalSum(fraction.denominator(), scale);
  });
}

std::optional<Value> coefficientOf(const Value& value) {
  if (!value.hasSymbols() || value.hasVariables() || hasOpenIntegral(value)) {
    return std::nullopt;
  }
  Value coefficient = value;
  for (const std::string& symbol : value.symbols()) {
    const Value letter = Value::symbol(symbol);
    if (!(derivative(value, letter) * letter / value).toInteger()) {
      return std::nullopt;
    }
    coefficient = substitute(coefficient, letter, 1);
  }
  return coefficient;
}

Formula formOfUnknowns(const Value& value) {
  const Fraction fraction(value);
  const auto isPlain = [](const Atom& atom) {
    return atom->isNumeric() || atom->kind == AtomKind::Symbol;
  };
  if (!coefficientOf(value) && !(fraction.denominator().isNumeric() &&
                                 std::ranges::all_of(fraction.numerator().atoms(), isPlain))) {
    return bookForm(value);
  }
  const Formula form =
      fraction.denominator().isNumeric() && !value.isNumeric()
          ? decimalSum(fraction.numerator(), valueOf(fraction.denominator()), Fractions::Short)
          : decimalForm(value);
  const auto terms = form.operands();
  const bool opensWithMinus = form.kind() == Formula::Kind::Sum && terms.size() == 2 &&
                              terms[0].kind() == Formula::Kind::Negation;
  return opensWithMinus && terms[1].kind() != Formula::Kind::Negation ? terms[1] + terms[0] : form;
}

Formula fractionalForm(const Value& value) {
  const Fraction fraction(value);
  return fraction.denominator().isNumeric()
             ? decimalSum(fraction.numerator(), valueOf(fraction.denominator()), Fractions::Exact)
             : decimalForm(value);
}

std::optional<Formula> uncollectedForm(const Formula& formula) {
  if (formula.kind() == Formula::Kind::Negation &&
      formula.operands()[0].kind() == Formula::Kind::Quotient) {
    const auto inner = uncollectedForm(-formula);
    return inner ? std::optional(-*inner) : std::nullopt;
  }
  if (formula.kind() == Formula::Kind::Quotient) {
    const auto above = uncollectedForm(formula.operands()[0]);
    return above ? std::optional(*above / bookForm(formula.operands()[1].evaluate()))
                 : std::nullopt;
  }
  std::vector<Formula> terms;
  appendMultipliedOut(formula, false, terms);
  const Value result = formula.evaluate();
  const bool gathers = terms.size() > Fraction(result).numerator().size();
  const bool addsUp = terms.size() > 1 && terms.size() <= mostUncollectedTerms;
  return addsUp && (gathers || bookForm(result).kind() != Formula::Kind::Sum) &&
                 formula.kind() != Formula::Kind::Product
             ? std::optional(Formula::sum(std::move(terms)))
             : std::nullopt;
}

} // namespace intrados
