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

/// Whether each point load stands where two of the rule's smooth curves meet.
bool kinksAreAtJoints(const Loading& loading, const Structure& structure, const SummingRule& rule) {
  const std::size_t curves = rule.steps / (rule.kind == SummingRule::Kind::Simpson ? 2 : 1);
  for (std::size_t index = 0; index < loading.size(); ++index) {
    const Station& at = loading[index].start();
    const Curve& curve = structure.axis().segmentOf(at).curve();
    if (!loading[index].isSpread() &&
        !((structure.axis().parameter(at) - curve.from) * curves / (curve.to - curve.from))
             .toInteger()) {
      return false;
    }
  }
  return true;
}

/// Whether the released moment is one multiple of the height everywhere.
bool goesAsHeight(const AxisFunction& moment) {
  const std::vector<Piece> pieces = moment.pieces();
  return pieces.size() == 1 && pieces[0].curve.y.hasVariables() && !moment.isZero() &&
         !(pieces[0].value / pieces[0].curve.y).hasVariables();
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
  const Formula& first = summed[structure.redundants.front()];
  const Value error = first.evaluate() / exact[structure.redundants.front()].evaluate() - 1;
  if (error.isNumeric() && std::abs(error.toDouble()) > 0.01 &&
      !kinksAreAtJoints(loading, structure, work_->rule().value())) {
    step.say("summed.kink"_phrase);
  }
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
  const bool finalVerticals = (structure.thrust() != nullptr && structure.heightOfB().isZero()) ||
                              (symmetry == Loads::Symmetric && !structure.isHinged());
  const OpenStep first =
      parent.open(loading.size() > 0 ? "release.title"_phrase : titleOfRedundants(*work_));
  if (parent.opensSteps()) {
    first.add(describeRelease(structure));
    if (loading.size() == 0) {
      first.say(finalVerticals ? "release.no_verticals"_phrase : "release.unloaded"_phrase);
    } else if (finalVerticals) {
      first.say(alone ? "release.same_verticals"_phrase : "release.symmetric_verticals"_phrase);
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
    // With no load, a parabola needs only its standard integrals.
    if (loading.size() > 0 || !rib.isSecantParabola() || work_->rule() ||
        rib.shortening() == RibShortening::Full ||
        !(bendsByHeight(structure) || hasElasticCentre(*work_)) || structure.isHinged()) {
      units.needs(structure.dimensions);
      structure.geometry.showCoordinates(units);
    }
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
    integrals.say(redundants.atCentre ? "integrals.own_flexibility"_phrase
                                      : "integrals.flexibility"_phrase,
                  {nested(rib.element())});
    if (loaded) {
      integrals.say("integrals.gap"_phrase, {nested(rib.element())});
    }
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
    const std::optional<Formula> lost =
        discuss(*work_, equations, values.front(),
                loaded && bendsByHeight(structure) && goesAsHeight(loaded->moment), last);
    if (imposed && !last.sheet().followsSlips()) {
      lostThrust_ = lost;
    }
  }
  (imposed ? closure_ : underLoads_) = closureOf(equations);
  if (redundants.atCentre && !structure.isHinged() && structure.axis().size() == 1) {
    Formula added;
    for (std::size_t index = 0; index < values.size(); ++index) {
      added = added + leaf(values[index]) * redundants.list[index].unit.moment.formulas.front();
    }
    last.say("superposition.moment"_phrase, {added});
  } else if (loading.size() > 0 && (!finalVerticals || !alone)) {
    last.say("superposition.why"_phrase);
  } else if (!structure.tie && !equations.released[inwardA].evaluate().isZero()) {
    last.say("superposition.at_a"_phrase);
  }
  Reactions reactions = superpose(structure, equations, values, last);
  if (work_->rule() && last.records()) {
    ifWithinReach([&] { compareWithExact(loading, reactions, last); });
  }
  return reactions;
}

} // namespace intrados
