#pragma once

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/formula.hpp"

namespace intrados::inline algebra {

/// Marks an Atan atom that stands, in print only, for the arccosine of its sine.
inline constexpr std::string_view complementMark = "complement";

/// Turns polynomials, which need not be in normal form, into formulas.
class FormWriter {
public:
  /// `inner` writes the arguments of functions.
  explicit FormWriter(Formula (*inner)(const Value&)) : inner_(inner) {}

  [[nodiscard]] Formula quotient(Factored numerator, Factored denominator) const;
  /// Term by term, in the order of reading.
  [[nodiscard]] Formula sum(const Polynomial& polynomial) const;
  /// The constant is written as one leaf, whatever it is.
  [[nodiscard]] Formula product(const Value& constant, const Monomial& monomial,
                                const std::vector<PolynomialPower>& sums = {}) const;

private:
  [[nodiscard]] Formula atom(const Atom& atom) const;
  [[nodiscard]] Formula arctangent(const Atom& atom) const;
  [[nodiscard]] Formula mergedRoot(const Monomial& monomial) const;

  Formula (*inner_)(const Value&);
};

/// Its leaves and functions: how long it is to read.
std::size_t lengthOf(const Formula& formula);

} // namespace intrados::inline algebra
