#pragma once

#include "solver/math/proof/facts.hpp"

namespace intrados::inline algebra {

/// One search for the sign of a value. Its effort is bounded, so it may fail where a proof exists.
class Prover {
public:
  using Sign = std::optional<int>;

  explicit Prover(Facts& facts) : facts_(&facts) {}

  Sign signOf(const Value& value);
  /// The first factor whose sign is not proved.
  Value factorInDoubt(const Value& value);
  /// Whether `from` < `value` < `to` is proved.
  bool isBetween(const Value& value, const Value& from, const Value& to);

private:
  Sign ofPolynomial(const Polynomial& polynomial);
  Sign ofFactor(const Value& factor);
  Sign ofAtom(const Atom& atom);
  Sign ofSum(const Polynomial& sum);
  Sign ofMonomial(const Monomial& monomial);

  Sign termByTerm(const Polynomial& sum);
  Sign byLinearFacts(const Polynomial& sum);
  Sign bySlack(const Polynomial& sum);
  Sign bySquaring(const Polynomial& sum);
  Sign byDiscriminant(const Polynomial& sum);

  // In prover_angles.cpp.
  Sign ofCircular(const Atom& atom);
  Sign byComparingAngles(const Polynomial& sum);
  Sign byInvertingRatio(const Polynomial& sum);
  Sign byHalfAngle(const Polynomial& sum);

  Facts* facts_;
  /// A factor under way stands here as unknown, which stops circular arguments.
  SignTable tried_;
  std::size_t termsTried_ = 0;
  int depth_ = 0;
};

/// The sign that all terms share once symbols and roots are taken as positive.
std::optional<int> evidentSign(const Polynomial& polynomial);

} // namespace intrados::inline algebra
