#include "lang/lower/question.hpp"

#include "lang/lower/solver_problem.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/posing.hpp"

namespace intrados::lower {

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
      stated.sections = sectionsOf(variant);
      const Posing posing{standIns, mapped(stated.sections, &StatedSection::at), used};
      question = pose(std::move(stated), posing);
    }
  });
  return question;
}

} // namespace intrados::lower
