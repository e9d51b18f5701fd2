#include "lang/lower/question.hpp"

#include "lang/lower/solver_problem.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/posing.hpp"

namespace intrados::lower {
namespace {

/// The sections that the questions name, but for any that only a result places.
std::vector<Position> namedSections(Variant& variant) {
  std::vector<Position> sections;
  const auto addEffect = [&](const check::EffectTerm& effect) {
    if (effect.at) {
      FaultList().attempt(effect.span, [&] { sections.push_back(variant.positionOf(*effect.at)); });
    }
  };
  const auto addQuery = [&](const check::QueryTerm& query) { addEffect(query.effect); };
  for (const check::Comparison& given : variant.description().givens) {
    check::forEachQuery(given.left, addQuery);
    check::forEachQuery(given.right, addQuery);
  }
  for (const check::FindTerm& find : variant.description().finds) {
    if (const auto* request = std::get_if<check::RequestTerm>(&find.question)) {
      addEffect(request->effect);
    } else {
      check::forEachQuery(std::get<check::Term>(find.question), addQuery);
    }
  }
  return sections;
}

} // namespace

std::optional<Derivation> posedQuestion(const check::CheckedProblem& problem,
                                        const check::Choices& choices, const Bindings& standIns,
                                        const DataUsed& used, FaultList& faults) {
  Variant variant(problem, choices, faults);
  std::optional<Derivation> question;
  faults.attempt(variant.description().structure, [&] {
    const std::vector<Value> positives = positivesLeftIn(variant);
    const Assumptions facts(positives);
    Bindings unknowns;
    for (const auto& [name, number] : standIns) {
      unknowns.emplace(name, standIn(name, number));
    }
    variant.know(std::move(unknowns));
    Problem stated = problemOf(variant, positives);
    if (faults.empty()) {
      question = pose(std::move(stated), {standIns, namedSections(variant), used});
    }
  });
  return question;
}

} // namespace intrados::lower
