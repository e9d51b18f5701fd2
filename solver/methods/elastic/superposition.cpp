#include "solver/methods/elastic/superposition.hpp"

#include "solver/derivation/formula_tools.hpp"

#include <algorithm>

namespace intrados {
namespace {

Formula combined(Reaction reaction, const Reactions& released,
                 const std::vector<Redundant>& redundants, const std::vector<Quantity>& values) {
  Formula sum = released[reaction];
  for (std::size_t index = 0; index < values.size(); ++index) {
    const Formula& unit = redundants[index].unit.system.reactions[reaction];
    sum = sum + times(unit, values[index]);
  }
  return sum;
}

} // namespace

Reactions superpose(const Structure& structure, const Compatibility& equations,
                    const std::vector<Quantity>& values, const OpenStep& step) {
  const Reactions& released = equations.released;

  const bool oneThrust = structure.holds(twoPins) && !structure.tie &&
                         released[inwardA].evaluate() == released[inwardB].evaluate();
  Reactions reactions;
  for (const Reaction which : everyReaction) {
    const ForceLabel label = labelOf(which);
    const Name name = oneThrust && which == inwardA ? "thrust"_role : label.name;
    const Formula sum = combined(which, released, *equations.redundants, values);
    const bool known = sum.kind() == Formula::Kind::Named && sum.quantity().name == name;
    const bool vertical = which.kind == Reaction::Kind::Vertical && structure.holds(which);
    const auto own = std::ranges::find(values, name, &Quantity::name);
    if (oneThrust && which == inwardB) {
      reactions[which] = reactions[inwardA];
    } else if (own != values.end() && own->value == sum.evaluate()) {
      reactions[which] = *own;
    } else if (known || (sum.isNothing() && !vertical)) {
      reactions[which] = sum;
    } else {
      reactions[which] = step.define(name, label.dimension, sum, label.sense);
    }
  }
  return reactions;
}

Remark finalMoment(const std::vector<Redundant>& redundants, const std::vector<Quantity>& values,
                   bool loaded) {
  std::optional<Remark> sum;
  if (loaded) {
    sum = Remark("item"_phrase, {"moment"_role.in(Case::Released)});
  }
  for (std::size_t index = 0; index < values.size(); ++index) {
    const Remark term("superposition.term"_phrase,
                      {values[index].name, "unit_moment"_role.sub(redundants[index].index)});
    sum = sum ? Remark("formula.plus"_phrase, {nested(*sum), nested(term)}) : term;
  }
  return {"superposition.moment"_phrase, {nested(sum.value())}};
}

void showShares(const VirtualWork& work, const Compatibility& equations, const OpenStep& step) {
  const std::vector<Redundant>& redundants = *equations.redundants;
  const auto isAffected = [&](Reaction which) {
    return std::ranges::any_of(redundants, [&](const Redundant& each) {
      return !each.unit.system.reactions[which].isNothing();
    });
  };
  const Reaction thrust = isAffected(tieForce) ? tieForce : inwardB;
  if (!isAffected(thrust)) {
    return;
  }
  const Name letter = thrust.name().movedTo("");
  const Gaps& firstRow = equations.flexibilities->front();
  // Where the first equation gives the thrust alone, it is one division.
  const bool direct = redundants[0].unit.system.reactions[thrust].evaluate() == 1 &&
                      equations.released[thrust].isNothing() &&
                      std::ranges::all_of(firstRow.begin() + 1, firstRow.end(), &Formula::isNothing,
                                          &StrainTerms::total);
  const auto thrustFrom = [&](const LinearSystem& system, const Reactions& released) {
    const std::vector<Quantity> values = solveLinear(system, step.sheet().scratch());
    return direct ? system.constants[0] / system.coefficients[0][0]
                  : Formula(combined(thrust, released, redundants, values).evaluate(), dim::force);
  };
  struct Cause {
    Case which;
    Phrase words;
    Compatibility::Part gap;
  };
  std::vector<Cause> causes{
      {Case::Loads, "cause.loads"_phrase, &StrainTerms::ofForces},
      {Case::Temperature, "cause.temperature"_phrase, &StrainTerms::temperature},
      {Case::Settlement, "cause.settlement"_phrase, &StrainTerms::settlement}};
  std::erase_if(causes, [&](const Cause& cause) {
    return std::ranges::all_of(equations.gaps, &Formula::isNothing, cause.gap);
  });
  if (causes.size() > 1) {
    step.say(direct ? "shares.direct"_phrase : "shares.solved_again"_phrase, {letter});
    for (const auto& [which, words, gap] : causes) {
      step.say("shares.of"_phrase, {nested(words)});
      step.aside(letter.in(which), dim::force,
                 thrustFrom(equations.system(&StrainTerms::total, gap),
                            which == Case::Loads ? equations.released : Reactions()),
                 labelOf(thrust).sense);
    }
  }
  const auto compareWithRigid = [&](Phrase sentence, const Compatibility::Part& flexibility,
                                    const Compatibility::Part& gap) {
    try {
      const Formula rigid = thrustFrom(equations.system(flexibility, gap), equations.released);
      step.say(sentence);
      step.aside(letter.in(Case::Rigid), dim::force, rigid);
    } catch (const Refused&) {
      return; // With nothing else to yield, there is nothing to compare with.
    }
  };
  const Structure& structure = work.structure();
  if (work.rib().shortening() != RibShortening::Neglected) {
    compareWithRigid("shares.shortening"_phrase, &StrainTerms::unshortened,
                     &StrainTerms::unshortened);
  } else if (structure.thrust() != nullptr && !structure.hasSprings() &&
             !firstRow[0].yield.isNothing()) {
    compareWithRigid("shares.rigid_tie"_phrase, &StrainTerms::bending, &StrainTerms::total);
  }
}

} // namespace intrados
