#include "solver/methods/elastic/thrust_formula.hpp"

#include "solver/derivation/formula_tools.hpp"

namespace intrados {

void stateFormula(const VirtualWork& work, const Redundant& redundant, const Reactions* released,
                  bool imposed, const OpenStep& step) {
  const bool loaded = released != nullptr;
  const Reactions& unit = redundant.unit.system.reactions;
  const Structure& structure = work.structure();
  const Rib& rib = work.rib();
  const bool byHeight = bendsByHeight(structure);
  std::optional<Remark> above;
  std::optional<Remark> below = Remark(
      byHeight ? "formula.y_squared"_phrase : "formula.m_squared"_phrase, {nested(rib.element())});
  const auto addTerm = [](std::optional<Remark>& sum, const Formula& term) {
    if (!sum && !term.evaluate().isZero()) {
      sum = Remark("item"_phrase, {term});
    } else if (!term.evaluate().isZero()) {
      sum = Remark(term.kind() == Formula::Kind::Negation ? "formula.minus"_phrase
                                                          : "formula.plus"_phrase,
                   {nested(sum.value()), unsignedPart(term)});
    }
  };
  const auto timesRigidity = [&](const Formula& term) {
    return term.evaluate().isZero() ? Formula() : rib.rigidity() * term;
  };
  const Detail axial = nested(rib.element(Strain::Axial));
  if (loaded) {
    above =
        Remark(byHeight ? "formula.m0_y"_phrase : "formula.m0_m"_phrase, {nested(rib.element())});
    if (rib.shortening() == RibShortening::Full) {
      above = Remark("formula.n0_n"_phrase, {nested(*above), axial});
    }
    addTerm(above, timesRigidity(-work.yieldWork(unit, *released)));
  }
  if (const Formula length =
          imposed && rib.isHeated() ? work.thrustTimesLength(redundant.unit.system) : 0;
      !length.evaluate().isZero()) {
    addTerm(above, timesRigidity(rib.thermalStrain() * length));
  }
  addTerm(above, imposed ? timesRigidity(work.supportWork(unit)) : 0);
  if (rib.shortening() == RibShortening::Full) {
    below = Remark("formula.n_squared"_phrase, {nested(below.value()), axial});
  } else if (rib.shortening() == RibShortening::Approximate) {
    addTerm(below, rib.gyration() * structure.span());
  }
  addTerm(below, timesRigidity(work.yieldWork(unit, unit)));
  if (!above) {
    return;
  }
  const Name name = nameBeside(redundant.label.name, released);
  step.say(byHeight ? "formula.why_by_height"_phrase : "formula.why"_phrase, {name});
  if (rib.shortening() != RibShortening::Neglected || !work.yieldWork(unit, unit).isNothing() ||
      (imposed && (rib.isHeated() || rib.settles()))) {
    step.say("formula.why_more"_phrase);
  }
  step.say("formula.quotient"_phrase, {name, nested(*above), nested(below.value())});
  work.sayElement(step);
}

std::optional<Formula> discuss(const VirtualWork& work, const Compatibility& equations,
                               const Quantity& redundant, bool loadsFollowAxis,
                               const OpenStep& step) {
  const StrainTerms& gap = equations.gaps.front();
  const StrainTerms& flexibility = equations.flexibilities.front().front();
  std::vector<Remark> shares;
  for (const auto& [cause, term] : {std::pair{"cause.loads"_phrase, gap.ofForces()},
                                    std::pair{"cause.temperature"_phrase, gap.temperature},
                                    std::pair{"cause.settlement"_phrase, gap.settlement}}) {
    if (!term.isNothing()) {
      shares.push_back({"shares.from"_phrase,
                        {Quantity{{}, (term / flexibility.total).evaluate(), redundant.dimension},
                         nested(cause)}});
    }
  }
  if (shares.size() > 1 && !loadsFollowAxis) {
    step.say("shares.all"_phrase, {shares});
  }
  if (loadsFollowAxis && (!gap.unbent().isNothing() || !flexibility.unbent().isNothing())) {
    const Name name = "thrust"_role.in(Case::Released);
    step.say("shares.line_of_thrust"_phrase, {name});
    const Quantity own = step.define(name, dim::force, gap.bending / flexibility.bending);
    step.wants(own);
    Formula lost = own - redundant;
    step.say("shares.lost_thrust"_phrase, {lost * Formula::symbol("y"_role.variable())});
    return lost;
  }
  if (flexibility.unbent().isNothing()) {
    if (gap.ofForces().isNothing() && !shares.empty()) {
      step.say("shares.stiffer"_phrase, {redundant.name});
    }
    return {};
  }
  const bool shortens = work.rib().shortening() != RibShortening::Neglected;
  const Formula rigid = shortens ? flexibility.bending + flexibility.yield : flexibility.bending;
  if (!rigid.isNothing() && !shares.empty() && (shortens || gap.yield.isNothing())) {
    const Phrase unyielding =
        work.structure().hasSprings() ? "shares.rigid_supports"_phrase : "shares.rigid_tie"_phrase;
    const Formula unshortened = gap.bending + gap.yield + gap.temperature + gap.settlement;
    step.say(
        shortens ? "shares.shortening"_phrase : unyielding,
        {unshortened / rigid, Quantity{{}, (unshortened / rigid).evaluate(), redundant.dimension}});
  }
  return {};
}

} // namespace intrados
