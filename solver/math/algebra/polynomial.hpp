#pragma once

#include "solver/math/algebra/monomial.hpp"
#include "solver/math/number/number.hpp"

#include <span>

namespace intrados::inline algebra {

struct Term {
  Number coefficient;
  Monomial monomial;
};

using Terms = std::span<const Term>;

/// A sum of unlike terms, in the order of compareMonomials. Multiplication replaces the square of
/// a root by its radicand, and cos² by 1 − sin².
struct Polynomial {
  std::vector<Term> terms;

  static Polynomial of(Number coefficient, Monomial monomial = {});
  /// The atom to the first power.
  static Polynomial of(const Atom& atom);
  /// Sorts the terms and gathers like ones.
  static Polynomial collect(std::vector<Term> terms);

  [[nodiscard]] std::size_t size() const { return terms.size(); }
  [[nodiscard]] bool isZero() const { return terms.empty(); }
  [[nodiscard]] bool isConstant() const;
  [[nodiscard]] bool isOne() const { return size() == 1 && isConstant() && leading().isOne(); }
  [[nodiscard]] bool isNumeric() const;
  [[nodiscard]] const Number& leading() const { return terms.front().coefficient; }
  [[nodiscard]] Precision precision() const;
  /// Each atom once, in order; not those inside others.
  [[nodiscard]] std::vector<Atom> atoms() const;
  /// The runs of terms that differ only in their numbers: 2x + √3·x is one.
  [[nodiscard]] std::vector<Terms> groups() const;
  /// The coefficients of the powers of an atom, rising, in the units of its exponent.
  [[nodiscard]] std::vector<Polynomial> byPowerOf(const Atom& atom) const;

  [[nodiscard]] Polynomial scaled(const Number& factor) const;
  /// The monomial that divides every term.
  [[nodiscard]] Monomial content() const;
  [[nodiscard]] Polynomial without(const Monomial& divisor) const;
  /// The quotient, if long division leaves no remainder.
  [[nodiscard]] std::optional<Polynomial> dividedBy(const Polynomial& divisor) const;

  Polynomial operator-() const { return scaled(-1); }
  Polynomial operator+(const Polynomial& right) const;
  Polynomial operator-(const Polynomial& right) const { return *this + -right; }
  Polynomial operator*(const Polynomial& right) const;
};

/// An order by structure, not by size.
int comparePolynomials(const Polynomial& left, const Polynomial& right);

/// The first of the groups() of some terms.
Terms leadingGroup(Terms terms);

/// Multiplies by the root of a square-free whole number.
void multiplyByRoot(Term& term, std::int64_t radicand);

} // namespace intrados::inline algebra
