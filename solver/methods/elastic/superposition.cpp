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

/// Where the first equation gives the thrust alone, it is one division.
bool givesThrustAlone(const LinearSystem& system, Reaction thrust,
                      const std::vector<Redundant>& redundants, const Reactions& released) {
  const auto& firstRow = system.coefficients[0];
  return redundants[0].unit.system.reactions[thrust].evaluate() == 1 &&
         released[thrust].isNothing() &&
         std::all_of(firstRow.begin() + 1, firstRow.end(),
                     [](const Formula& entry) { return entry.isNothing(); });
}

} // namespace

Reactions superpose(const Structure& structure, const Reactions& released,
                    const std::vector<Redundant>& redundants, const std::vector<Quantity>& values,
                    const Page& page) {

  const bool oneThrust = structure.holds(twoPins) && !structure.tie &&
                         released[inwardA].evaluate() == released[inwardB].evaluate();
  Reactions reactions;
  for (const Reaction which : everyReaction) {
    const ForceLabel label = labelOf(which);
    const Name name = oneThrust && which == inwardA ? "thrust"_role : label.name;
    const Formula sum = combined(which, released, redundants, values);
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
      reactions[which] = page.define(name, label.dimension, sum, label.sense);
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

void showShares(const EquationsByCause& equations, const std::vector<Redundant>& redundants,
                const Reactions& released, const Page& page) {
  auto causes = equations.causes;
  std::erase_if(causes, [](const auto& cause) {
    return std::ranges::all_of(cause.second, &Formula::isNothing);
  });
  const bool tied = std::ranges::any_of(redundants, [](const Redundant& r) {
    return !r.unit.system.reactions[tieForce].isNothing();
  });
  const Reaction thrust = tied ? tieForce : inwardB;
  const Page scratch = page.sheet().scratch();
  if (std::ranges::all_of(redundants, [&](const Redundant& r) {
        return r.unit.system.reactions[thrust].isNothing();
      })) {
    return;
  }
  const Name letter = tied ? "tie_force"_role : "thrust"_role;
  const bool direct = givesThrustAlone(equations.whole, thrust, redundants, released);
  const auto thrustFrom = [&](const LinearSystem& system, bool withLoads) {
    const std::vector<Quantity> values = solveLinear(system, scratch);
    return direct ? system.constants[0] / system.coefficients[0][0]
                  : Formula(combined(thrust, withLoads ? released : Reactions(), redundants, values)
                                .evaluate(),
                            dim::force);
  };
  if (causes.size() > 1) {
    page.say(direct ? "shares.direct"_phrase : "shares.solved_again"_phrase, {letter});
    for (const auto& [cause, gaps] : causes) {
      const bool loads = cause == "cause.loads"_phrase;
      page.say("shares.of"_phrase, {nested(cause)});
      page.define(letter.in(loads                                 ? Case::Loads
                            : cause == "cause.temperature"_phrase ? Case::Temperature
                                                                  : Case::Settlement),
                  dim::force,
                  thrustFrom({equations.whole.unknowns, equations.whole.coefficients, gaps}, loads),
                  tied ? Sense::Tension : Sense::Inward);
    }
  }
  if (equations.unshortened) {
    try {
      const Formula rigid = thrustFrom(*equations.unshortened, true);
      page.say("shares.shortening"_phrase);
      page.define(letter.in(Case::Rigid), dim::force, rigid);
    } catch (const Refused&) {
      return; // A rib that yields only by shortening has nothing to be compared with.
    }
  }
}

} // namespace intrados
