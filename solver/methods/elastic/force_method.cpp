#include "solver/methods/elastic/force_method.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/methods/elastic/rib_integral.hpp"
#include "solver/methods/elastic/superposition.hpp"
#include "solver/methods/elastic/thrust_formula.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/methods/statics/symmetry.hpp"

#include <algorithm>

namespace intrados {
namespace {

Closure closureOf(const Compatibility& equations) {
  const auto bendsOnly = [](const Gaps& row) {
    return std::ranges::all_of(row, &Formula::isNothing, &StrainTerms::unbent);
  };
  return {equations.gaps[0], equations.flexibilities[0][0],
          bendsOnly(equations.gaps) && std::ranges::all_of(equations.flexibilities, bendsOnly)};
}

Phrase titleOfRedundants(const VirtualWork& work) {
  const Structure& structure = work.structure();
  if (structure.indeterminacy() > 1) {
    return hasElasticCentre(work) && !structure.isHinged() ? "centre.title"_phrase
                                                           : "units.title"_phrase;
  }
  switch (structure.redundants.front().kind) {
  case Reaction::Kind::Tie:
    return "tie_force.title"_phrase;
  case Reaction::Kind::Horizontal:
    return "thrust.title"_phrase;
  default:
    return "compatibility.title"_phrase;
  }
}

} // namespace

Loads ForceMethod::symmetryOf(const Loading& loading, Causes causes) const {
  const Rib& rib = work_->rib();
  return causes == Causes::WithImposedStrains && !expectsOtherLoads_ && !rib.settles() &&
                 !work_->structure().hasSprings() && hasElasticCentre(*work_) &&
                 (loading.size() == 0 || isSymmetric(Loading(loading), work_->structure().geometry))
             ? Loads::Symmetric
             : Loads::Any;
}

InternalForces ForceMethod::stressReleased(const ForceSystem& released,
                                           const Redundants& redundants,
                                           const OpenStep& step) const {
  const bool half =
      step.records() && std::ranges::all_of(redundants.list, [&](const Redundant& each) {
        return isHalved(*work_, {{}, &each.unit.moment});
      });
  step.say("release.moment"_phrase);
  return work_->stress(released, Case::Released, step, half);
}

void ForceMethod::compareWithExact(const Loading& loading, const Reactions& summed,
                                   const OpenStep& step) const {
  const Structure& structure = work_->structure();
  const VirtualWork exactWork(structure, work_->rib());
  const Reactions exact =
      ForceMethod(exactWork).solve(loading, Causes::WithImposedStrains, step.sheet().scratch());
  std::vector<Remark> items;
  for (const Restraint& each : structure.redundants) {
    const Formula& force = summed[each];
    const Value value = exact[each].evaluate();
    items.push_back(
        {"item"_phrase,
         {Quantity{force.kind() == Formula::Kind::Named ? force.quantity().name : each.name(),
                   value.isNumeric() ? approximate(value) : value, labelOf(each).dimension}}});
  }
  step.say("summed.exact"_phrase, {items});
}

Reactions ForceMethod::solve(const Loading& loading, Causes causes, const OpenStep& parent) {
  const Structure& structure = work_->structure();
  const Rib& rib = work_->rib();
  const bool imposed = causes == Causes::WithImposedStrains;
  if (structure.hasSprings() || structure.tie || rib.isHeated() || rib.settles() ||
      rib.shortening() != RibShortening::Neglected) {
    rib.showSection(parent);
  }
  const Loads symmetry = symmetryOf(loading, causes);
  const bool alone = structure.indeterminacy() == 1;
  const bool finalVerticals = (structure.thrust() != nullptr && structure.heightOfB().isZero() &&
                               !Loading(loading).has(Component::Kind::Right)) ||
                              (symmetry == Loads::Symmetric && !structure.isHinged());
  const OpenStep first =
      parent.open(loading.size() > 0 ? "release.title"_phrase : titleOfRedundants(*work_));
  if (parent.opensSteps()) {
    first.add(describeRelease(structure));
    if (loading.size() == 0) {
      first.say("release.unloaded"_phrase);
    } else if (finalVerticals) {
      first.say("release.same_verticals"_phrase);
    }
  }
  Compatibility equations;
  if (loading.size() > 0) {
    equations.released = solveStatics(
        structure, loading, {Release::Primary, finalVerticals ? Case::Actual : Case::Released},
        first.runOn());
  }
  const OpenStep units = loading.size() > 0 ? parent.open(titleOfRedundants(*work_)) : first;
  const OpenStep integrals = alone ? units : parent.open("integrals.title"_phrase);
  integrals.needs(units);
  auto known = known_.find(symmetry);
  if (known == known_.end() || (units.records() && !known->second.shown.records())) {
    Known fresh{chooseRedundants(*work_, unloaded_, symmetry, units), {}, integrals};
    known = known_.insert_or_assign(symmetry, std::move(fresh)).first;
  }
  if (!known->second.flexibilities.empty()) {
    units.needs(known->second.shown);
  }
  const Redundants& redundants = known->second.redundants;
  equations.redundants = &redundants;
  equations.flexibilities = known->second.flexibilities;
  std::optional<InternalForces> loaded;
  if (loading.size() > 0) {
    loaded = stressReleased({&loading, equations.released}, redundants, first);
  }
  if (alone) {
    stateFormula(*work_, redundants.list.front(), loaded ? &equations.released : nullptr, imposed,
                 integrals);
  } else {
    integrals.say(loaded ? "integrals.why"_phrase : "integrals.unloaded"_phrase,
                  {nested(rib.element())});
  }
  equations.form(*work_, loaded, imposed, integrals);
  known->second.flexibilities = equations.flexibilities;

  const OpenStep last = alone ? integrals : parent.open("superposition.title"_phrase);
  const std::vector<Quantity> values = equations.solve(last);
  // The check confirms every redundant, whichever the answers name.
  for (const Quantity& redundant : values) {
    last.wants(redundant);
  }
  if (alone && last.draws()) {
    discuss(*work_, equations, values.front(), last);
  }
  (imposed ? closure_ : underLoads_) = closureOf(equations);
  if (loading.size() > 0 && (!finalVerticals || !alone)) {
    last.say("superposition.why"_phrase);
  }
  Reactions reactions = superpose(structure, equations, values, last);
  if (work_->rule() && last.records()) {
    ifWithinReach([&] { compareWithExact(loading, reactions, last); });
  }
  return reactions;
}

} // namespace intrados
