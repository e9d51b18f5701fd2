#include "solver/methods/truss/truss_displacements.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/truss/bar_table.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

Quantity displaceJoint(const LoadedTruss& loaded, TrussForces& forces, Scalar scalar,
                       JointIndex joint, int sense, const OpenStep& parent) {
  const Truss& truss = loaded.truss;
  const Name& letter = truss.joints[joint].name;
  const bool isSideways = scalar == Scalar::ShiftX;
  const Point way = isSideways ? Point{sense, 0} : Point{0, sense};
  const std::vector<JointLoad> unitLoad{{joint,
                                         signedConstant(way.x),
                                         signedConstant(way.y),
                                         {truss.joints[joint].at, way, {{}, 1, dim::number}}}};
  const MemberForces unit = forces.equations().under(loaded.onJoints(unitLoad));
  std::vector<Member> bars;
  for (Member bar = 0; bar < truss.bars.size(); ++bar) {
    if (!unit.isIdle(bar)) {
      bars.push_back(bar);
    }
  }

  const OpenStep step = parent.open({isSideways ? "shift.x_title"_phrase : "shift.y_title"_phrase,
                                     {nested({"item"_phrase, {letter}})}});
  const std::vector<Value> real =
      loaded.isStressed() ? forces.tensions(bars, step) : std::vector<Value>();
  const Name unitName = "unit_bar_force"_role.sub(letter.identifier);
  const Phrase direction = isSideways ? (sense > 0 ? "shift.right"_phrase : "shift.left"_phrase)
                                      : (sense > 0 ? "shift.up"_phrase : "shift.down"_phrase);
  step.say("truss.unit_load"_phrase, {nested(direction), letter, unitName});
  if (!truss.redundants.empty()) {
    step.say("truss.on_released"_phrase);
  }
  TrussStatics holding(loaded, forces.terms(), unitLoad,
                       [](Member /*member*/) { return Case::UnitLoad; });
  const OpenStep perLoad = step.per(dim::force).runOn();
  const auto unitReaction = [&](Member member) { return holding.reaction(member, perLoad); };
  std::vector<Remark> held;
  for (Member member = truss.bars.size(); member < truss.memberCount(); ++member) {
    const Formula force = unitReaction(member);
    const auto isListed = [&](const Remark& item) {
      return std::get<Name>(item.details.front()) == force.quantity().name;
    };
    if (force.kind() == Formula::Kind::Named && std::ranges::none_of(held, isListed)) {
      held.push_back({"item"_phrase, {force.quantity().name}});
    }
  }
  step.wantsOwnLines();

  BarTable table(loaded, bars);
  const auto tensions =
      real.empty()
          ? std::nullopt
          : std::optional(table.addForces("bar_force"_role, dim::force, [&](Member bar) {
              return real[static_cast<std::size_t>(std::ranges::find(bars, bar) - bars.begin())];
            }));
  const BarTable::Forces units =
      table.addForces(unitName, dim::number, [&](Member bar) { return unit[bar]; });
  const auto elastic = tensions ? std::optional(table.addProducts(*tensions, units)) : std::nullopt;
  const auto thermal = loaded.temperature ? std::optional(table.addStretches(units)) : std::nullopt;
  if (!bars.empty() && (elastic || thermal)) {
    step.say(elastic && !truss.redundants.empty() ? "truss.strained_bars_redundant"_phrase
                                                  : "truss.strained_bars"_phrase,
             {unitName, held});
    step.add(std::move(table).take());
  }
  Formula sum;
  if (elastic) {
    step.say("truss.bars_stretch"_phrase, {elastic->heading, loaded.rigidity()});
    sum = elastic->total.isNothing() ? sum : elastic->total / loaded.rigidity();
  }
  if (thermal && !bars.empty()) {
    step.say("truss.bars_warm"_phrase, {loaded.thermalStrain(), thermal->heading});
    sum = sum + loaded.thermalStrain() * thermal->total;
  }
  const auto realReaction = [&](Member member) { return forces.reaction(member, step); };
  for (const auto& [why, term] :
       {std::pair{"truss.springs_give"_phrase, forces.yieldWork(unitReaction, realReaction)},
        std::pair{"shift.settlement"_phrase, negated(forces.supportWork(unitReaction))}}) {
    if (!term.isNothing()) {
      step.say(why);
      sum = sum + term;
    }
  }
  const Name name = (isSideways ? "shift_x"_role : "shift_y"_role).sub(letter.identifier);
  return step.define(name, dim::length, positiveFirst(sense > 0 ? sum : negated(sum)),
                     entryOf(scalar).sense);
}

} // namespace intrados
