#include "solver/methods/idle_data.hpp"

#include <algorithm>

namespace intrados {
namespace {

void explainIdleStiffness(const Problem& problem, const Structure& structure,
                          std::vector<Remark>& sentences) {
  const bool yields = structure.hasSprings() || (structure.tie && structure.tie->stiffness);
  const bool shortens = problem.ribShortening != RibShortening::Neglected;
  if (structure.indeterminacy() == 0) {
    if (structure.hasSprings()) {
      sentences.emplace_back(structure.isThreeHinged() && !structure.hasSprings(inwardB)
                                 ? "idle.spring"_phrase
                                 : "idle.springs"_phrase);
    }
    if (problem.summing) {
      sentences.emplace_back("idle.summing"_phrase);
    }
    if (problem.modulus || (!problem.secondMoments.empty() && !problem.rib) || shortens ||
        (structure.tie && structure.tie->stiffness)) {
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
  if (!shortens && sections.size() == 1 && sections.front().value &&
      !sections.front().value->hasVariables()) {
    sentences.emplace_back("idle.second_moment"_phrase);
  }
}

void explainIdleMovements(const Problem& problem, const Structure& structure,
                          std::vector<Remark>& sentences) {
  for (const Settlement& settlement : problem.settlements) {
    const auto holds = [&](Reaction::Kind kind) {
      return structure.holds({kind, settlement.support});
    };
    const Restraint* vertical = restraintOf(structure.restraints, verticalAt(settlement.support));
    const Name letter = letterOf(settlement.support);
    if (!settlement.turn.isZero() && !holds(Reaction::Kind::Turn)) {
      sentences.push_back({"idle.turning_pin"_phrase, {letter}});
    }
    if (!settlement.right.isZero() && !holds(Reaction::Kind::Horizontal) &&
        (vertical == nullptr || !vertical->lean)) {
      sentences.push_back({"idle.sliding_seat"_phrase, {letter}});
    }
    if (!settlement.up.isZero() && vertical == nullptr) {
      sentences.push_back({"idle.sinking_seat"_phrase, {letter}});
    }
  }
}

} // namespace

std::vector<Remark> explainIdleData(const Problem& problem, const Structure& structure,
                                    const DataUsed& used) {
  std::vector<Remark> sentences;
  if (!used.displacements && !used.stretch) {
    explainIdleStiffness(problem, structure, sentences);
  }
  if (problem.rib && !used.stresses) {
    sentences.emplace_back("idle.section"_phrase);
  }
  if (problem.summing && used.influenceLines && structure.indeterminacy() > 0) {
    sentences.emplace_back("idle.summing_for_lines"_phrase);
  }
  if (used.stretch) {
    sentences.emplace_back("stretch.small"_phrase);
  }
  if ((problem.backstay || problem.towerHeight) && !used.towers) {
    sentences.emplace_back("idle.towers"_phrase);
  }
  if (problem.area && !used.stretch && !used.area && !problem.rib &&
      problem.ribShortening == RibShortening::Neglected) {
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
