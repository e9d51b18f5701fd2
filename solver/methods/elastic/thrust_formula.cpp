#include "solver/methods/elastic/thrust_formula.hpp"

#include "solver/derivation/formula_tools.hpp"

namespace intrados {

void stateFormula(const VirtualWork& work, const Redundant& redundant, const Reactions* released,
                  bool imposed, const OpenStep& parent) {
  const bool loaded = released != nullptr;
  const Reactions& unit = redundant.unit.system.reactions;
  const Structure& structure = work.structure();
  const Rib& rib = work.rib();
  // Unless the supports differ in level or a tie is raised, m is −y.
  const bool byHeight = structure.thrust() != nullptr && structure.heightOfB().isZero() &&
                        (!structure.tie || structure.tie->height.value.isZero());
  std::optional<Remark> above;
  std::optional<Remark> below = Remark(
      byHeight ? "formula.y_squared"_phrase : "formula.m_squared"_phrase, {nested(rib.element())});
  std::vector<Remark> meanings;
  const auto addTerm = [&](std::optional<Remark>& sum, bool present, const Detail& name,
                           Phrase cause) {
    if (present) {
      sum =
          sum ? Remark("formula.plus"_phrase, {nested(*sum), name}) : Remark("item"_phrase, {name});
      meanings.push_back({"formula.term"_phrase, {name, nested(cause)}});
    }
  };
  if (loaded) {
    above =
        Remark(byHeight ? "formula.m0_y"_phrase : "formula.m0_m"_phrase, {nested(rib.element())});
  }
  addTerm(above, loaded && rib.shortening() == RibShortening::Full, "gap"_role.in(Case::Shortening),
          "cause.shortening_by_loads"_phrase);
  addTerm(above, loaded && !work.yieldWork(unit, *released).isNothing(),
          "gap"_role.in(Case::Springs), "cause.yield_by_loads"_phrase);
  const bool heated = imposed && rib.isHeated();
  const bool settles = imposed && rib.settles();
  const Formula heatedLength = heated ? work.thrustTimesLength(redundant.unit.system) : Formula(0);
  const Formula spread =
      heatedLength.evaluate().isZero() ? Formula(0) : rib.thermalStrain() * heatedLength;
  const Formula gap = settles ? spread + work.supportWork(redundant.unit.system.reactions) : spread;
  if (byHeight && !gap.evaluate().isZero()) {
    // Between level ends the gap is short enough for a student to see it in the formula.
    const bool hasSign = gap.kind() == Formula::Kind::Sum || gap.kind() == Formula::Kind::Negation;
    addTerm(above, true,
            nested(Remark(hasSign ? "formula.bracketed_term"_phrase : "formula.term_in_full"_phrase,
                          {gap})),
            heated && settles ? "cause.temperature_and_settlement"_phrase
            : heated          ? "cause.temperature"_phrase
                              : "cause.settlement"_phrase);
  } else {
    addTerm(above, heated, "gap"_role.in(Case::Temperature), "cause.temperature"_phrase);
    addTerm(above, settles, "gap"_role.in(Case::Settlement), "cause.settlement"_phrase);
  }
  addTerm(below, rib.shortening() != RibShortening::Neglected,
          "flexibility"_role.in(Case::Shortening), "cause.shortening"_phrase);
  const bool stretches = structure.tie && structure.tie->stiffness;
  const Detail yield =
      stretches && byHeight && !structure.hasSprings()
          ? Detail(nested(Remark("formula.term_in_full"_phrase,
                                 {structure.span() / Formula(*structure.tie->stiffness)})))
          : "flexibility"_role.in(Case::Springs);
  addTerm(below, !work.yieldWork(unit, unit).isNothing(), yield,
          stretches ? "cause.tie"_phrase : "cause.spring"_phrase);
  if (!above) {
    return;
  }
  const OpenStep step = parent.open({"formula.title"_phrase, {redundant.label.name}});
  step.say("formula.why"_phrase, {redundant.label.name});
  step.say("formula.quotient"_phrase,
           {redundant.label.name, nested(*above), nested(below.value())});
  if (structure.geometry.radius && rib.element().phrase == "formula.ds"_phrase) {
    step.say("formula.on_circle"_phrase);
  }
  if (!meanings.empty()) {
    step.say("formula.terms"_phrase, {meanings});
  }
}

bool isUniformSemicircle(const Structure& structure, const Rib& rib) {
  const Geometry& geometry = structure.geometry;
  return geometry.radius && 2 * geometry.radius->value == geometry.span.value &&
         rib.bendingWeight(0).evaluate() == geometry.radius->value;
}

void compareWithSemicircle(const Structure& structure, const Loading& loading,
                           const Quantity& thrust, const OpenStep& step) {
  if (loading.size() != 1 || loading[0].isSpread() ||
      (structure.tie && !structure.tie->height.value.isZero())) {
    return;
  }
  const Station& at = loading[0].start();
  const std::vector<Component> load = loading.componentsAt(at);
  if (load.size() == 1 && load[0].kind == Component::Kind::Down) {
    step.say(2 * at.point.x == structure.geometry.span.value ? "formula.semicircle_crown"_phrase
                                                             : "formula.semicircle"_phrase,
             {thrust.name, load[0].size});
  }
}

} // namespace intrados
