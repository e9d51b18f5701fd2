#include "solver/methods/truss/truss_forces.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/truss/bar_table.hpp"
#include "solver/methods/truss/truss_statement.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

TrussForces::TrussForces(const LoadedTruss& loaded)
    : loaded_(&loaded), truss_(&loaded.truss), terms_(loaded.truss),
      statics_(loaded, terms_, loaded.loads, [this](Member member) {
        return isChanged(member) ? Case::Released : Case::Actual;
      }) {}

const JointEquations& TrussForces::equations() {
  return equations_ ? *equations_ : equations_.emplace(*truss_, [&](const Value& value) {
    return loaded_->number(value);
  });
}

const std::vector<MemberForces>& TrussForces::units() {
  if (units_.empty()) {
    units_ = mapped(truss_->redundants, [&](Member each) { return equations().underUnit(each); });
  }
  return units_;
}

bool TrussForces::isChanged(Member member) {
  return std::ranges::any_of(units(),
                             [&](const MemberForces& unit) { return !unit.isIdle(member); });
}

TrussStatics::Way TrussForces::way() const {
  const SolutionMethod method = loaded_->problem.method;
  return method == SolutionMethod::Joints     ? TrussStatics::Way::Joints
         : method == SolutionMethod::Sections ? TrussStatics::Way::Sections
                                              : TrussStatics::Way::Shortest;
}

std::vector<Remark> TrussForces::redundantsByName() {
  std::vector<Remark> names;
  names.reserve(units().size());
  for (std::size_t index = 0; index < units().size(); ++index) {
    names.push_back({"item"_phrase, {nameOfRedundant(index)}});
  }
  return names;
}

Formula TrussForces::superposed(Member member, const Formula& released, const OpenStep& user) {
  const Solution& solved = solution(user);
  Formula sum = released;
  for (std::size_t index = 0; index < solved.redundants.size(); ++index) {
    const Value unit = loaded_->listed(units()[index][member]);
    sum = sum + (truss_->isBar(member) ? leaf({nameOfUnitForce(index), unit, dim::number})
                                       : signedConstant(unit)) *
                    solved.redundants[index];
  }
  return sum;
}

Formula TrussForces::reaction(Member member, const OpenStep& user) {
  if (!truss_->redundants.empty() && !truss_->isBar(truss_->redundants.back())) {
    release(user);
  }
  if (!isChanged(member)) {
    return statics_.reaction(member, user);
  }
  Formula sum = superposed(member, statics_.reaction(member, loaded_->sheet.group()), user);
  const ForceLabel label = labelOf(truss_->restraint(member));
  if (sum.isNothing() ||
      (sum.kind() == Formula::Kind::Named &&
       (sum.quantity().name == label.name || sum.quantity().name == "thrust"_role))) {
    return sum;
  }
  const OpenStep step = reactionsStep_.get(user, [&](const OpenStep& group) {
    solution(group);
    const OpenStep opened = group.open("superposition.title"_phrase);
    opened.say("superposition.why"_phrase);
    return opened;
  });
  if (!superposed_.contains(member)) {
    superposed_.emplace(member, step.define(label.name, dim::force, sum, label.sense));
  }
  return superposed_.at(member);
}

/// Once the redundants are known, the truss is determinate.
TrussStatics& TrussForces::staticsAfterRedundants() {
  if (!afterRedundants_) {
    afterRedundants_.emplace(*loaded_, terms_, loaded_->loads,
                             [](Member /*member*/) { return Case::Actual; });
    for (Member member = 0; member < truss_->memberCount(); ++member) {
      const OpenStep working = loaded_->sheet.group();
      if (!truss_->isBar(member)) {
        afterRedundants_->give(member, reaction(member, working), working);
      } else if (const auto own = std::ranges::find(truss_->redundants, member);
                 own != truss_->redundants.end()) {
        afterRedundants_->give(
            member,
            solution(working)
                .redundants[static_cast<std::size_t>(own - truss_->redundants.begin())],
            working);
      }
    }
  }
  return *afterRedundants_;
}

Quantity TrussForces::tension(Member bar, const OpenStep& user) {
  if (truss_->redundants.empty()) {
    return statics_.tension(bar, way(), user);
  }
  const Solution& solved = solution(user);
  if (const auto own = std::ranges::find(truss_->redundants, bar);
      own != truss_->redundants.end()) {
    const Formula& force =
        solved.redundants[static_cast<std::size_t>(own - truss_->redundants.begin())];
    return {truss_->nameOf(bar), force.evaluate(), dim::force};
  }
  if (way() != TrussStatics::Way::Shortest) {
    return staticsAfterRedundants().tension(bar, way(), user);
  }
  const OpenStep step = barsStep_.get(user, [&](const OpenStep& group) {
    solution(group);
    const OpenStep opened = group.open("truss.superposed_title"_phrase);
    opened.say("truss.superposed"_phrase, {redundantsByName()});
    return opened;
  });
  if (!superposed_.contains(bar)) {
    const Formula released = solved.released
                                 ? leaf({"bar_force"_role.in(Case::Released),
                                         loaded_->listed((*solved.released)[bar]), dim::force})
                                 : Formula();
    superposed_.emplace(bar, step.define(truss_->nameOf(bar), dim::force,
                                         superposed(bar, released, step), Sense::Tension));
  }
  return superposed_.at(bar).quantity();
}

std::vector<Value> TrussForces::tensions(const std::vector<Member>& bars, const OpenStep& user) {
  if (!truss_->redundants.empty() && way() == TrussStatics::Way::Shortest) {
    const std::optional<MemberForces>& released = solution(user).released;
    return mapped(bars, [&](Member bar) {
      return superposed(bar, released ? Formula(loaded_->listed((*released)[bar])) : Formula(),
                        user)
          .evaluate();
    });
  }
  TrussStatics& statics = truss_->redundants.empty() ? statics_ : staticsAfterRedundants();
  const TrussStatics::Way taken =
      way() == TrussStatics::Way::Sections ? way() : TrussStatics::Way::Joints;
  std::vector<Member> fromLeft = bars;
  std::ranges::stable_sort(fromLeft, {}, [&](Member bar) {
    return truss_->joints[truss_->bars[bar].from].sketch.x +
           truss_->joints[truss_->bars[bar].to].sketch.x;
  });
  std::map<Member, Value> found;
  for (const Member bar : fromLeft) {
    found[bar] = statics.listedTension(bar, taken, user);
  }
  if (statics.usedSymmetry()) {
    user.say("truss.right_half"_phrase);
  }
  return mapped(bars, [&](Member bar) { return found[bar]; });
}

const std::vector<Value>& TrussForces::tabulate(const OpenStep& user) {
  return table_.get(user, [&](const OpenStep& group) {
    const OpenStep step = group.open("truss.forces_title"_phrase);
    step.setRole(Step::Role::Answer);
    std::vector<Member> bars(truss_->bars.size());
    std::iota(bars.begin(), bars.end(), Member{0});
    std::vector<Value> all = tensions(bars, step);
    const Formula force = columnLetter("bar_force"_role, dim::force);
    if (!truss_->redundants.empty() && way() == TrussStatics::Way::Shortest) {
      step.say("truss.superposed_all"_phrase, {redundantsByName()});
    }
    Table table{{{Remark("column.bar"_phrase), dim::number},
                 {force, dim::force},
                 {Remark("column.sense"_phrase), dim::number}}};
    for (const Member bar : bars) {
      const std::optional<int> sense = knownSign(all[bar]);
      table.rows.push_back({barItem(*truss_, bar), all[bar],
                            !sense ? Table::Cell()
                                   : Remark(*sense > 0   ? "truss.in_tension"_phrase
                                            : *sense < 0 ? "truss.in_compression"_phrase
                                                         : "truss.is_idle"_phrase)});
    }
    step.add(std::move(table));
    step.add(BarForcesFigure{all});
    return all;
  });
}

void TrussForces::offerChecks(const OpenStep& step) {
  if (truss_->redundants.empty()) {
    statics_.offerChecks(step);
  } else if (afterRedundants_) {
    afterRedundants_->offerChecks(step);
  }
}

Formula TrussForces::yieldWork(const std::function<Formula(Member)>& unit,
                               const std::function<Formula(Member)>& real) const {
  Formula sum;
  for (Member member = truss_->bars.size(); member < truss_->memberCount(); ++member) {
    if (const auto& stiffness = truss_->restraint(member).stiffness) {
      if (const Formula product = unit(member) * real(member); !product.evaluate().isZero()) {
        sum = sum + product / *stiffness;
      }
    }
  }
  return sum;
}

Formula TrussForces::supportWork(const std::function<Formula(Member)>& unit) const {
  Formula sum;
  for (Member member = truss_->bars.size(); member < truss_->memberCount(); ++member) {
    const Restraint& restraint = truss_->restraint(member);
    const SupportMovements::Shift& shift = loaded_->movements.at(restraint.end);
    const Formula inward = restraint.end == Support::A ? shift.right : -shift.right;
    const Formula along = restraint.kind == Reaction::Kind::Horizontal ? inward
                          : restraint.lean ? shift.up + inward * tan(Formula(*restraint.lean))
                                           : shift.up;
    if (!unit(member).evaluate().isZero()) {
      sum = sum + unit(member) * along;
    }
  }
  return sum;
}

} // namespace intrados
