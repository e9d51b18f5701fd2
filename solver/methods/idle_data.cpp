#include "solver/methods/idle_data.hpp"

#include <algorithm>

namespace intrados {
namespace {

void explainIdleStiffness(const Problem& problem, const Structure& structure,
                          std::vector<Remark>& sentences) {
  const bool yields = structure.spring || (structure.tie && structure.tie->stiffness);
  const bool shortens = problem.ribShortening != RibShortening::Neglected;
  if (structure.indeterminacy() == 0) {
    if (structure.spring) {
      sentences.emplace_back("idle.spring"_phrase);
    }
    if (problem.modulus || !problem.secondMoments.empty() || shortens ||
        (yields && !structure.spring)) {
      sentences.emplace_back("idle.determinate"_phrase);
    }
    return;
  }
  if (yields || problem.temperatureRise || !problem.settlements.empty()) {
    return;
  }
  if (problem.modulus) {
    sentences.emplace_back("idle.modulus"_phrase);
  }
  const auto& sections = problem.secondMoments;
  if (!shortens && sections.size() == 1 && sections.front().value) {
    sentences.emplace_back("idle.second_moment"_phrase);
  }
}

void explainIdleMovements(const Problem& problem, const Structure& structure,
                          std::vector<Remark>& sentences) {
  for (const Settlement& settlement : problem.settlements) {
    const bool atA = settlement.support == Support::A;
    if (!settlement.turn.isZero() && !structure.fixedEnds) {
      sentences.push_back({"idle.turning_pin"_phrase, {Name(atA ? "A" : "B")}});
    }
    if (!settlement.right.isZero() && !atA && !structure.holdsB) {
      sentences.emplace_back("idle.sliding_seat"_phrase);
    }
  }
}

} // namespace

std::vector<Remark> explainIdleData(const Problem& problem, const Structure& structure,
                                    DataUsed used) {
  std::vector<Remark> sentences;
  if (!used.displacements) {
    explainIdleStiffness(problem, structure, sentences);
  }
  if (problem.area && problem.ribShortening == RibShortening::Neglected) {
    sentences.emplace_back("idle.area"_phrase);
  }
  if (problem.area && problem.area->law == SectionLaw::Secant &&
      problem.ribShortening == RibShortening::Approximate) {
    sentences.emplace_back("idle.area_law"_phrase);
  }
  if (problem.expansion && !problem.temperatureRise) {
    sentences.emplace_back("idle.expansion"_phrase);
  }
  explainIdleMovements(problem, structure, sentences);
  if (problem.moving && used.fixedLoadsAlone) {
    sentences.emplace_back("idle.moving"_phrase);
  }
  return sentences;
}

} // namespace intrados
