#pragma once

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/separation.hpp"
#include "solver/math/formula.hpp"

namespace intrados::inline algebra {

/// Turns polynomials, which need not be in normal form, into formulas.
class FormWriter {
public:
  /// `inner` writes the arguments of functions.
  explicit FormWriter(Formula (*inner)(const Value&), bool gathers = true)
      : inner_(inner), gathers_(gathers) {}

  [[nodiscard]] Formula quotient(Factored numerator, Factored denominator) const;
  /// Term by term, in the order of reading.
  [[nodiscard]] Formula sum(const Polynomial& polynomial) const;
  /// The constant is written as one leaf, whatever it is.
  [[nodiscard]] Formula product(const Value& constant, const Monomial& monomial,
                                const std::vector<PolynomialPower>& sums = {}) const;

private:
  /// Gathered by its loads, its functions or the like, where that is clearly shorter:
  /// l⁴ + 16h²(l − 2x)².
  [[nodiscard]] Formula bracket(const Polynomial& polynomial) const;
  [[nodiscard]] Formula gatheredBy(const std::vector<Separated>& parts) const;
  [[nodiscard]] Formula atom(const Atom& atom) const;
  [[nodiscard]] Formula arctangent(const Atom& atom) const;
  [[nodiscard]] Formula mergedRoot(const Monomial& monomial) const;

  Formula (*inner_)(const Value&);
  /// Whether brackets may be put within brackets.
  bool gathers_;
};

/// Its leaves and functions: how long it is to read.
std::size_t lengthOf(const Formula& formula);

} // namespace intrados::inline algebra
