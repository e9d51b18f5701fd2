#pragma once

#include "solver/math/algebra/polynomial.hpp"
#include "solver/math/value.hpp"

#include <mutex>

namespace intrados::inline algebra {

enum class AtomKind : std::uint8_t {
  Variable,
  Symbol,
  Pi,
  Sqrt, ///< of a polynomial
  Sin,
  Cos,
  Atan, ///< its further parts, if any, are the sine and the cosine of this angle
  Ln,
  Exp,
  Sinh,
  Cosh,
  Power,    ///< base, exponent
  Integral, ///< integrand in the variable `name`, lower limit, upper limit
  StandIn,  ///< the number that stands in for the symbol `name`
};

/// What a value holds, at any depth.
struct Contents {
  bool symbols = false;
  bool variables = false;
  bool inexact = false;
  bool integrals = false;
  /// Functions, one inside another.
  int depth = 0;
  /// Terms and factors, as if written out.
  std::size_t weight = 0;

  void include(const Contents& other);
};

/// What polynomials take as an indeterminate. An atom is known by its structure alone, with no
/// table, so threads share nothing and results never depend on what was computed before.
struct AtomData {
  AtomKind kind = AtomKind::Symbol;
  std::string name;
  std::vector<Value> parts;
  Contents contents;
  /// What the square of a root or a cosine is replaced by.
  Polynomial square;
  /// Of a numeric atom.
  double approximation = 0;

  /// The most precise value of a numeric atom that was needed so far.
  mutable std::shared_ptr<const BigFloat> precise;
  mutable std::mutex preciseMutex;

  [[nodiscard]] bool isNumeric() const { return !contents.symbols && !contents.variables; }
  [[nodiscard]] bool isRoot() const { return kind == AtomKind::Sqrt || kind == AtomKind::Cos; }
  [[nodiscard]] bool isCircular() const { return kind == AtomKind::Sin || kind == AtomKind::Cos; }
  [[nodiscard]] int unitExponent() const { return kind == AtomKind::Symbol ? 2 : 1; }
  [[nodiscard]] const Value& argument() const { return parts.front(); }
};

/// The parts are taken as they are: simplifying them is the caller's work.
Atom makeAtom(AtomKind kind, std::vector<Value> parts, std::string name = {});

/// Atoms with variables come first, and numeric ones last.
int compareAtoms(const Atom& left, const Atom& right);
inline bool sameAtom(const Atom& left, const Atom& right) {
  return left == right || (left->kind == right->kind && compareAtoms(left, right) == 0);
}

/// Adds an atom to an ordered list, unless it is there.
void insertAtom(std::vector<Atom>& atoms, const Atom& atom);

/// `unknown` is a symbol or a variable.
bool atomDependsOn(const Atom& atom, const Atom& unknown);

} // namespace intrados::inline algebra
