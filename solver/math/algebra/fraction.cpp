#include "solver/math/algebra/fraction.hpp"

#include "solver/math/effort.hpp"

#include <algorithm>

namespace intrados {

Value ValueAccess::make(const Number& number) {
  if (number.big_) {
    return make({.numerator = Polynomial::of(number), .precision = number.precision()});
  }
  Value value;
  value.numerator_ = number.numerator_;
  value.denominator_ = number.denominator_;
  return value;
}

Value ValueAccess::make(Value::General general) {
  spendEffort(4 * (general.numerator.size() + general.denominator.size()));
  general.contents.inexact = general.precision != Precision::Exact;
  for (const Polynomial* polynomial : {&general.numerator, &general.denominator}) {
    general.contents.weight += polynomial->size();
    for (const Term& term : polynomial->terms) {
      for (const AtomPower& power : term.monomial.powers) {
        general.contents.include(power.atom->contents);
      }
    }
  }
  Value value;
  value.general_ = std::make_shared<const Value::General>(std::move(general));
  return value;
}

inline namespace algebra {

Fraction::Fraction(const Value& value) : general_(ValueAccess::shared(value)) {
  if (!general_) {
    constant_ = Polynomial::of(ValueAccess::inPlace(value));
  }
}

const Polynomial& Fraction::numerator() const { return general_ ? general_->numerator : constant_; }

const Polynomial& Fraction::denominator() const {
  static const Polynomial one = Polynomial::of(1);
  return isPolynomial() ? one : general_->denominator;
}

std::vector<Atom> Fraction::atoms() const {
  std::vector<Atom> atoms = numerator().atoms();
  for (const Atom& atom : denominator().atoms()) {
    insertAtom(atoms, atom);
  }
  return atoms;
}

Value valueOf(const Atom& atom) { return ValueAccess::make({.numerator = Polynomial::of(atom)}); }

Value valueOf(Monomial monomial) { return valueOf(Polynomial::of(1, std::move(monomial))); }

Value numbersOf(Terms terms) {
  if (terms.size() == 1 && terms[0].monomial.numericPart().isOne()) {
    return valueOf(terms[0].coefficient);
  }
  Polynomial numbers;
  for (const Term& term : terms) {
    numbers.terms.push_back({term.coefficient, term.monomial.numericPart()});
  }
  return valueOf(std::move(numbers));
}

std::optional<Number> plainNumber(const Value& value) {
  const Value::General* general = ValueAccess::general(value);
  if (general == nullptr) {
    return ValueAccess::inPlace(value);
  }
  if (!general->denominator.isZero() || !general->numerator.isConstant()) {
    return std::nullopt;
  }
  return general->numerator.isZero() ? Number().roundedTo(general->precision)
                                     : general->numerator.leading();
}

Atom bareAtom(const Value& value) {
  const Value::General* general = ValueAccess::general(value);
  if (general == nullptr || !general->denominator.isZero() || general->numerator.size() != 1) {
    return nullptr;
  }
  const auto& [coefficient, monomial] = general->numerator.terms.front();
  if (!coefficient.isOne() || monomial.radicand != 1 || monomial.powers.size() != 1) {
    return nullptr;
  }
  const AtomPower& power = monomial.powers.front();
  return power.exponent == power.atom->unitExponent() ? power.atom : nullptr;
}

Contents contentsOf(const Value& value) {
  const Value::General* general = ValueAccess::general(value);
  return general != nullptr
             ? general->contents
             : Contents{.inexact = !ValueAccess::inPlace(value).isExact(), .weight = 1};
}

Precision precisionOf(const Value& value) {
  const Value::General* general = ValueAccess::general(value);
  return general != nullptr ? general->precision : ValueAccess::inPlace(value).precision();
}

std::size_t termCount(const Value& value) {
  const Value::General* general = ValueAccess::general(value);
  return general != nullptr ? general->numerator.size() + general->denominator.size() : 1;
}

bool dependsOnAtom(const Value& value, const Atom& unknown) {
  const Value::General* general = ValueAccess::general(value);
  if (general == nullptr ||
      !(unknown->contents.symbols ? general->contents.symbols : general->contents.variables)) {
    return false;
  }
  const auto holdsUnknown = [&](const Term& term) {
    return std::ranges::any_of(term.monomial.powers, [&](const AtomPower& power) {
      return atomDependsOn(power.atom, unknown);
    });
  };
  return std::ranges::any_of(general->numerator.terms, holdsUnknown) ||
         std::ranges::any_of(general->denominator.terms, holdsUnknown);
}

int compareStructure(const Value& left, const Value& right) {
  const Value::General* first = ValueAccess::general(left);
  const Value::General* second = ValueAccess::general(right);
  if (first == second) {
    return first != nullptr ? 0 : ValueAccess::inPlace(left).compare(ValueAccess::inPlace(right));
  }
  if (first == nullptr || second == nullptr) {
    return first == nullptr ? -1 : 1;
  }
  const int order = comparePolynomials(first->numerator, second->numerator);
  return order != 0 ? order : comparePolynomials(first->denominator, second->denominator);
}

Value fitForArgument(const Value& value) {
  constexpr int deepest = 2;
  constexpr std::size_t heaviest = 160;
  constexpr std::size_t mostTerms = 24;
  const Contents contents = contentsOf(value);
  const bool tooLong =
      contents.depth > deepest || contents.weight > heaviest || termCount(value) > mostTerms;
  return tooLong && value.isNumeric() ? roundedTo(value, Precision::Extended) : value;
}

} // namespace algebra
} // namespace intrados
