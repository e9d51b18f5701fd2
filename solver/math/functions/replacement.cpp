#include "solver/math/functions/replacement.hpp"

#include "solver/math/number/number_functions.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

/// Where every replacement is a plain number, only the coefficients change.
std::optional<Polynomial> withNumbersPutIn(const Polynomial& polynomial,
                                           const std::vector<Replacement>& replacements) {
  std::vector<Term> terms;
  terms.reserve(polynomial.size());
  for (const Term& term : polynomial.terms) {
    Term next{term.coefficient, {.radicand = term.monomial.radicand}};
    for (const AtomPower& power : term.monomial.powers) {
      const Value* value = findReplacement(replacements, power.atom);
      if (value == nullptr) {
        next.monomial.powers.push_back(power);
        continue;
      }
      const auto number = plainNumber(*value);
      const int unit = power.atom->unitExponent();
      if (!number || !number->isExact() || power.exponent % unit != 0) {
        return std::nullopt;
      }
      next.coefficient = next.coefficient * wholePower(*number, power.exponent / unit);
    }
    terms.push_back(std::move(next));
  }
  return Polynomial::collect(std::move(terms));
}

/// Horner's rule, one atom after another.
Value replacedIn(const Polynomial& polynomial, std::span<const Replacement> replacements) {
  if (replacements.empty() || polynomial.isConstant()) {
    return valueOf(polynomial);
  }
  const auto& [atom, value] = replacements.front();
  const std::vector<Polynomial> coefficients = polynomial.byPowerOf(atom);
  const auto unit = static_cast<std::size_t>(atom->unitExponent());
  const auto horner = [&](std::size_t offset) {
    Value sum;
    for (std::size_t i = coefficients.size(); i-- > 0;) {
      if (i % unit == offset) {
        sum = sum * value + replacedIn(coefficients[i], replacements.subspan(1));
      }
    }
    return sum;
  };
  const Value besideRoot = unit == 1 ? Value() : horner(1);
  return besideRoot.isZero() ? horner(0) : horner(0) + besideRoot * sqrt(value);
}

} // namespace

const Value* findReplacement(const std::vector<Replacement>& replacements, const Atom& atom) {
  const auto found = std::ranges::find_if(
      replacements, [&](const Replacement& entry) { return sameAtom(entry.atom, atom); });
  return found == replacements.end() ? nullptr : &found->value;
}

Value replaceAtoms(const Value& value, const std::vector<Replacement>& replacements) {
  if (replacements.empty()) {
    return value;
  }
  const auto replaced = [&](const Polynomial& polynomial) {
    auto quick = withNumbersPutIn(polynomial, replacements);
    return quick ? valueOf(std::move(*quick)) : replacedIn(polynomial, replacements);
  };
  const Fraction fraction(value);
  const Value numerator = replaced(fraction.numerator());
  return fraction.isPolynomial() ? numerator : numerator / replaced(fraction.denominator());
}

} // namespace intrados::inline algebra
