#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

/// A product of some chosen atoms, and the sum that multiplies it.
struct Separated {
  Monomial chosen;
  Polynomial rest;
};

/// Gathers the terms by their powers of the chosen atoms, in the order of compareMonomials.
template <class Predicate>
std::vector<Separated> separate(const Polynomial& polynomial, Predicate isChosen) {
  const auto precedes = [](const Monomial& left, const Monomial& right) {
    return compareMonomials(left, right) < 0;
  };
  std::map<Monomial, Polynomial, decltype(precedes)> gathered(precedes);
  for (const Term& term : polynomial.terms) {
    Monomial chosen;
    Monomial rest{.radicand = term.monomial.radicand};
    for (const AtomPower& power : term.monomial.powers) {
      (isChosen(power.atom) ? chosen : rest).powers.push_back(power);
    }
    gathered[std::move(chosen)].terms.push_back({term.coefficient, std::move(rest)});
  }
  std::vector<Separated> parts;
  parts.reserve(gathered.size());
  for (auto& [chosen, rest] : gathered) {
    parts.push_back({chosen, std::move(rest)});
  }
  return parts;
}

/// The atoms of a polynomial that hold `unknown`, itself included.
inline std::vector<Atom> atomsWith(const Polynomial& polynomial, const Atom& unknown) {
  std::vector<Atom> atoms = polynomial.atoms();
  std::erase_if(atoms, [&](const Atom& atom) { return !atomDependsOn(atom, unknown); });
  return atoms;
}

/// Whether the value holds a symbol or a variable other than this one.
inline bool holdsOthers(const Value& value, const Value& unknown) {
  if (value.isNumeric() || value.symbols().size() > (unknown.hasSymbols() ? 1U : 0U)) {
    return !value.isNumeric();
  }
  for (const Atom& atom : Fraction(value).atoms()) {
    if (atom->parts.empty() && !atom->isNumeric() && !sameAtom(atom, bareAtom(unknown))) {
      return true;
    }
    for (const Value& part :
         std::span(atom->parts).subspan(atom->kind == AtomKind::Integral ? 1 : 0)) {
      if (holdsOthers(part, unknown)) {
        return true;
      }
    }
  }
  return false;
}

} // namespace intrados::inline algebra
