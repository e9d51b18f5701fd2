#include "solver/math/order.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/proof/prover.hpp"

#include <cmath>

namespace intrados {
namespace {

/// Proofs take roots and sines, which ask for signs in their turn.
class ProofInProgress {
public:
  ProofInProgress() { ++count(); }
  ProofInProgress(const ProofInProgress&) = delete;
  ProofInProgress(ProofInProgress&&) = delete;
  ProofInProgress& operator=(const ProofInProgress&) = delete;
  ProofInProgress& operator=(ProofInProgress&&) = delete;
  ~ProofInProgress() { --count(); }

  static bool tooMany() { return count() > 3; }

private:
  static int& count() {
    thread_local int proofs = 0;
    return proofs;
  }
};

template <class Question> auto askProver(Question question) {
  const ProofInProgress proof;
  Facts none;
  Facts* facts = factsInForce();
  Prover prover(facts != nullptr ? *facts : none);
  return question(prover);
}

} // namespace

std::optional<int> knownSign(const Value& value) {
  const Value::General* general = ValueAccess::general(value);
  if (general == nullptr) {
    return ValueAccess::inPlace(value).sign();
  }
  const Fraction fraction(value);
  if (value.isNumeric()) {
    return value.isZero() ? 0
                          : signOfNumbers(fraction.numerator().terms) *
                                signOfNumbers(fraction.denominator().terms);
  }
  const auto above = evidentSign(fraction.numerator());
  const auto below = evidentSign(fraction.denominator());
  if (above && below) {
    return *above * *below;
  }
  if (ProofInProgress::tooMany()) {
    return std::nullopt;
  }
  const auto proved = askProver([&](Prover& prover) { return prover.signOf(value); });
  constexpr std::size_t mostTermsOfIdentity = 24;
  return !proved && termCount(value) <= mostTermsOfIdentity && value == 0 ? 0 : proved;
}

int sign(const Value& value) {
  if (const auto known = knownSign(value)) {
    return *known;
  }
  throw MathError(MathError::Kind::UnknownSign,
                  ProofInProgress::tooMany() ? value : askProver([&](Prover& prover) {
                    return prover.factorInDoubt(value);
                  }));
}

int compare(const Value& left, const Value& right) {
  if (left.isNumeric() && right.isNumeric()) {
    // Most numbers differ plainly, and need no exact difference.
    const double first = left.toDouble();
    const double second = right.toDouble();
    if (std::abs(first - second) > 1e-9 * std::abs(first)) {
      return first > second ? 1 : -1;
    }
  }
  return sign(left - right);
}

} // namespace intrados
