#pragma once

#include <cstdint>
#include <memory>
#include <vector>

namespace intrados::inline algebra {

struct AtomData;
using Atom = std::shared_ptr<const AtomData>;

/// The exponent of a symbol counts halves, so that √h needs no rule of its own.
struct AtomPower {
  Atom atom;
  int exponent = 1;
};

/// √radicand times positive powers of atoms, which stand in the order of compareAtoms.
struct Monomial {
  std::int64_t radicand = 1;
  std::vector<AtomPower> powers;

  [[nodiscard]] bool isOne() const { return radicand == 1 && powers.empty(); }
  [[nodiscard]] int exponentOf(const Atom& atom) const;
  [[nodiscard]] Monomial withExponent(const Atom& atom, int exponent) const;
  /// The powers of the atoms that are not plain numbers.
  [[nodiscard]] Monomial unknownPart() const;
  [[nodiscard]] Monomial numericPart() const;
};

/// Lexicographic, and so kept by multiplication. Like terms but for their numbers are neighbours.
int compareMonomials(const Monomial& left, const Monomial& right);
bool sameUnknownPart(const Monomial& left, const Monomial& right);

/// Adds the exponents, with no rule applied.
std::vector<AtomPower> mergedPowers(const Monomial& left, const Monomial& right);
Monomial commonMonomial(const Monomial& left, const Monomial& right);
bool dividesPowers(const Monomial& divisor, const Monomial& dividend);
/// Subtracts the exponents of a divisor.
std::vector<AtomPower> remainingPowers(const Monomial& dividend, const Monomial& divisor);

} // namespace intrados::inline algebra
