#include "solver/math/proof/assumptions.hpp"

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/memo.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/facts.hpp"
#include "solver/math/proof/prover.hpp"

#include <algorithm>
#include <list>

namespace intrados {
namespace {

struct AssumptionScope {
  const Assumptions* owner = nullptr;
  std::vector<Value> positives;
  /// Those of the outer scopes included; worked out when a sign is first asked for.
  std::optional<Facts> facts;
};

std::list<AssumptionScope>& assumptionScopes() {
  thread_local std::list<AssumptionScope> scopes;
  return scopes;
}

/// Keeps only the factors whose sign is news: l(l − 2a)/2 > 0 says that l − 2a > 0.
void addFact(Facts& facts, const Value& positive) {
  const Fraction fraction(positive);
  Value doubtful = 1;
  for (const Polynomial* side : {&fraction.numerator(), &fraction.denominator()}) {
    const Factored factored = factorise(*side);
    doubtful *= factored.constant.sign();
    for (const auto& [base, exponent] : basesOf(factored)) {
      if (exponent % 2 != 0) {
        const auto known = Prover(facts).signOf(base);
        doubtful *= known ? Value(*known) : base;
      }
    }
  }
  if (!doubtful.isNumeric()) {
    facts.positives.push_back(Fraction(doubtful).numerator());
    facts.charts.reset();
    facts.answers.clear();
  }
}

} // namespace

Assumptions::Assumptions(const std::vector<Value>& positives) {
  AssumptionScope scope{.owner = this};
  std::ranges::copy_if(positives, std::back_inserter(scope.positives),
                       [](const Value& value) { return !value.isNumeric(); });
  if (!scope.positives.empty()) {
    assumptionScopes().push_back(std::move(scope));
    forgetWhatWasAssumed();
  }
}

Assumptions::~Assumptions() {
  auto& scopes = assumptionScopes();
  auto own = std::ranges::find(scopes, this, &AssumptionScope::owner);
  if (own != scopes.end()) {
    std::for_each(scopes.erase(own), scopes.end(), [](auto& inner) { inner.facts.reset(); });
    forgetWhatWasAssumed();
  }
}

inline namespace algebra {

Facts* factsInForce() {
  Facts* outer = nullptr;
  for (AssumptionScope& scope : assumptionScopes()) {
    // A proof made on the way asks for these facts too, and gets those gathered so far.
    if (!scope.facts) {
      scope.facts =
          Facts{.positives = outer != nullptr ? outer->positives : std::vector<Polynomial>()};
      for (const Value& positive : scope.positives) {
        addFact(*scope.facts, positive);
      }
    }
    outer = &*scope.facts;
  }
  return outer;
}

} // namespace algebra
} // namespace intrados
