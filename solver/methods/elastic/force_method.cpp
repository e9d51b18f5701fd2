#include "solver/methods/elastic/force_method.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/elastic/superposition.hpp"
#include "solver/methods/elastic/thrust_formula.hpp"
#include "solver/methods/statics/statics.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Solves the equations of compatibility, which come to hold each gap by its name.
std::vector<Quantity> closeGaps(Compatibility& equations, const OpenStep& step) {
  const std::size_t size = equations.gaps.size();
  step.say(size == 1 ? "compatibility.one"_phrase : "compatibility.several"_phrase);
  for (std::size_t row = 0; row < size && size > 1; ++row) {
    const Redundant& redundant = equations.redundants->at(row);
    if (Formula& gap = equations.gaps[row].total; !gap.operands().empty()) {
      gap = step.define("gap"_role.sub(redundant.index), gapDimension(redundant.label.dimension),
                        gap);
    }
  }
  const LinearSystem system = equations.system(&StrainTerms::total, &StrainTerms::total);
  for (std::size_t row = 0; row < size && size > 1; ++row) {
    Formula closing;
    for (std::size_t column = 0; column < size; ++column) {
      const ForceLabel& unknown = system.unknowns[column];
      closing = closing +
                system.coefficients[row][column] * step.unknown(unknown.name, unknown.dimension);
    }
    step.add(Equation{closing, system.constants[row], {}});
  }
  std::vector<Quantity> values = solveLinear(system, step);
  // The check confirms every redundant, whichever the answers name.
  for (const Quantity& redundant : values) {
    step.wants(redundant);
  }
  return values;
}

Closure closureOf(const Compatibility& equations, const std::vector<Quantity>& values,
                  bool loaded) {
  const Flexibilities& flexibilities = *equations.flexibilities;
  Closure closure{{},
                  equations.gaps[0].unbent(),
                  flexibilities[0][0].unbent(),
                  finalMoment(*equations.redundants, values, loaded)};
  for (std::size_t row = 0; row < values.size(); ++row) {
    Formula rest = negated(equations.gaps[row].unbent());
    for (std::size_t column = 0; column < values.size(); ++column) {
      rest = flexibilities[row][column].unbent() * values[column] + rest;
    }
    const AxisFunction& unit = equations.redundants->at(row).unit.moment;
    closure.conditions.push_back({unit.label.name, unit, rest});
  }
  return closure;
}

} // namespace

Loads ForceMethod::symmetryOf(const std::optional<InternalForces>& released, Causes causes) const {
  const Rib& rib = work_.rib();
  if (!work_.structure().holds(Reaction::Kind::Turn) || causes != Causes::WithImposedStrains ||
      expectsOtherLoads_ || rib.settles() || rib.shortening() != RibShortening::Neglected) {
    return Loads::Any;
  }
  return !released || (released->system.reactions[inwardA].isNothing() &&
                       isMirrored(released->moment.pieces()))
             ? Loads::Symmetric
             : Loads::Any;
}

Reactions ForceMethod::solve(const Loading& loading, Causes causes, const OpenStep& parent) {
  const Structure& structure = work_.structure();
  const bool imposed = causes == Causes::WithImposedStrains;
  if (structure.hasSprings() || structure.tie || work_.rib().isHeated() || work_.rib().settles() ||
      work_.rib().shortening() != RibShortening::Neglected) {
    work_.rib().showSection(parent);
  }
  // With level pins and vertical loads, the released structure's reactions are already the final
  // ones.
  const bool finalVerticals = structure.thrust() != nullptr && structure.heightOfB().isZero() &&
                              !Loading(loading).has(Component::Kind::Right);
  const OpenStep first = parent.open("release.title"_phrase);
  if (parent.opensSteps()) {
    first.add(describeRelease(structure));
    if (loading.size() == 0) {
      first.say("release.unloaded"_phrase);
    }
    if (finalVerticals) {
      first.say("release.same_verticals"_phrase);
    }
  }
  Compatibility equations;
  std::optional<InternalForces> loaded;
  if (loading.size() > 0) {
    equations.released = solveStatics(
        structure, loading, {Release::Primary, finalVerticals ? Case::Actual : Case::Released},
        first.runOn());
    const OpenStep step = parent.open("released_moment.title"_phrase);
    step.say("released_moment.why"_phrase);
    loaded = work_.stress({&loading, equations.released}, Case::Released, step);
  }
  const Loads symmetry = symmetryOf(loaded, causes);
  const Redundants& redundants = redundants_[symmetry].get(parent, [&](const OpenStep& group) {
    return chooseRedundants(work_, unloaded_, symmetry, group);
  });
  equations.redundants = &redundants.list;
  const bool alone = redundants.list.size() == 1;
  if (alone) {
    stateFormula(work_, redundants.list.front(), loaded ? &equations.released : nullptr, imposed,
                 parent);
  }
  equations.gaps =
      loaded ? findLoadGaps(work_, redundants, *loaded, parent) : Gaps(redundants.list.size());
  if (imposed) {
    addImposedGaps(equations.gaps, work_, redundants, parent);
  }
  equations.flexibilities = &flexibilities_[symmetry].get(
      parent, [&](const OpenStep& group) { return findFlexibilities(work_, redundants, group); });

  const Reaction::Kind sought = structure.redundants.front().kind;
  const OpenStep closing =
      parent.open(alone && sought == Reaction::Kind::Tie          ? "tie_force.title"_phrase
                  : alone && sought == Reaction::Kind::Horizontal ? "thrust.title"_phrase
                                                                  : "compatibility.title"_phrase);
  const std::vector<Quantity> values = closeGaps(equations, closing);
  if (closing.draws()) {
    showShares(work_, equations, closing);
  }
  const Closure closure = closureOf(equations, values, loaded.has_value());
  if (imposed) {
    closure_ = closure;
    if (structure.thrust() != nullptr && closure.isOfBendingAlone() &&
        isUniformSemicircle(structure, work_.rib())) {
      compareWithSemicircle(structure, loading, values.front(), closing);
    }
  } else if (closure.isOfBendingAlone()) {
    underLoads_ = closure;
  }
  if (finalVerticals) {
    return superpose(structure, equations, values, first);
  }
  const OpenStep last = parent.open("superposition.title"_phrase);
  last.say("superposition.why"_phrase);
  if (structure.holds(Reaction::Kind::Turn) && keepsPinAndRoller(structure)) {
    last.say("superposition.end_moments"_phrase, {nested(closure.finalMoment)});
  }
  return superpose(structure, equations, values, last);
}

} // namespace intrados
