// The force method for a truss: the gaps and the flexibilities are sums over its bars.

#include "solver/methods/truss/truss_forces.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/methods/truss/bar_table.hpp"
#include "solver/methods/truss/truss_statement.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace intrados {

Name TrussForces::nameOfRedundant(std::size_t index) const {
  const Member member = truss_->redundants[index];
  const bool isOneThrust =
      member == truss_->memberOf(inwardB) && includes(truss_->restraints, twoPins) &&
      std::ranges::all_of(loaded_->loads,
                          [](const JointLoad& load) { return load.right.isNothing(); });
  return isOneThrust ? "thrust"_role : truss_->nameOf(member);
}

Name TrussForces::nameOfUnitForce(std::size_t index) const {
  return truss_->redundants.size() == 1 ? "unit_bar_force"_role
                                        : "unit_bar_force"_role.sub(index + 1);
}

Formula TrussForces::timesRigidity(const Formula& term) const {
  return term.evaluate().isZero() ? Formula() : loaded_->rigidity() * term;
}

void TrussForces::release(const OpenStep& user) {
  release_.get(user, [&](const OpenStep& group) {
    const OpenStep step = group.open("truss.release_title"_phrase);
    std::vector<Remark> releases;
    for (const Member member : truss_->redundants) {
      const bool slides =
          !truss_->isBar(member) && truss_->restraint(member).kind == Reaction::Kind::Horizontal;
      releases.push_back(truss_->isBar(member)
                             ? Remark("truss.cut_bar"_phrase, {nested(barItem(*truss_, member))})
                             : Remark(slides ? "truss.let_slide"_phrase : "truss.let_sink"_phrase,
                                      {Name(letterOf(truss_->restraint(member).end))}));
    }
    step.say(releases.size() == 1 ? "truss.one_redundant"_phrase : "truss.redundants"_phrase,
             {releases, std::int64_t{std::ssize(truss_->bars)},
              std::int64_t{std::ssize(truss_->restraints)},
              std::int64_t{std::ssize(truss_->joints)}, std::int64_t{std::ssize(releases)}});
    for (Member member = truss_->bars.size(); member < truss_->memberCount(); ++member) {
      statics_.reaction(member, step.runOn());
    }
    return true;
  });
}

void TrussForces::showUnitSystems(const OpenStep& step) {
  std::vector<Remark> items;
  items.reserve(units().size());
  for (std::size_t index = 0; index < units().size(); ++index) {
    items.push_back({"truss.unit_force"_phrase, {nameOfUnitForce(index), nameOfRedundant(index)}});
  }
  std::vector<Remark> reactions;
  for (Member member = truss_->bars.size(); member < truss_->memberCount(); ++member) {
    const Formula found = statics_.reaction(member, loaded_->sheet.scratch());
    const bool isNamed = found.kind() == Formula::Kind::Named;
    if (isNamed && std::ranges::none_of(reactions, [&](const Remark& each) {
          return std::get<Name>(each.details.front()) == found.quantity().name;
        })) {
      reactions.push_back({"item"_phrase, {found.quantity().name}});
    }
  }
  step.say(loaded_->loads.empty() ? "truss.unit_forces"_phrase
           : reactions.empty()    ? "truss.both_forces"_phrase
                                  : "truss.both_from_reactions"_phrase,
           {items, reactions});
  for (std::size_t index = 0; index < units().size(); ++index) {
    std::vector<Remark> held;
    for (Member member = truss_->bars.size(); member < truss_->memberCount(); ++member) {
      const bool isSameThrust =
          member == truss_->memberOf(inwardA) && nameOfRedundant(index) == "thrust"_role;
      if (!truss_->isRedundant(member) && !units()[index].isIdle(member) && !isSameThrust) {
        held.push_back({"item"_phrase,
                        {Quantity{truss_->nameOf(member), loaded_->listed(units()[index][member]),
                                  dim::number}}});
      }
    }
    if (!held.empty()) {
      step.say("truss.unit_reactions"_phrase, {nameOfRedundant(index), held});
    }
  }
}

/// Gives the gap, and fills in the flexibilities between this redundant and those after it.
Formula TrussForces::tabulateRedundant(std::size_t index,
                                       const std::optional<MemberForces>& released,
                                       const OpenStep& step) {
  const std::vector<MemberForces>& all = units();
  std::vector<Member> bars;
  for (Member bar = 0; bar < truss_->bars.size(); ++bar) {
    if (all.size() == 1 || !all[index].isIdle(bar)) {
      bars.push_back(bar);
    }
  }
  const auto forcesOf = [](const MemberForces& forces) {
    return [&forces](Member member) { return forces[member]; };
  };
  const auto reactionsOf = [&](std::size_t which) {
    return
        [&, which](Member member) { return signedConstant(loaded_->listed(all[which][member])); };
  };
  BarTable table(*loaded_, bars);
  const auto loads = released ? std::optional(table.addForces("bar_force"_role.in(Case::Released),
                                                              dim::force, forcesOf(*released)))
                              : std::nullopt;
  std::map<std::size_t, BarTable::Forces> columns;
  for (std::size_t other = index; other < all.size(); ++other) {
    if (other == index ||
        std::ranges::any_of(bars, [&](Member bar) { return !all[other].isIdle(bar); })) {
      columns.emplace(other,
                      table.addForces(nameOfUnitForce(other), dim::number, forcesOf(all[other])));
    }
  }
  const BarTable::Forces& own = columns.at(index);
  const auto ofLoads = loads ? std::optional(table.addProducts(*loads, own)) : std::nullopt;
  Formula ownHeading;
  for (std::size_t other = index; other < all.size(); ++other) {
    const auto sum =
        columns.contains(other) ? table.addProducts(own, columns.at(other)) : BarTable::Sum();
    ownHeading = other == index ? sum.heading : ownHeading;
    flexibilities_[index][other] = flexibilities_[other][index] =
        sum.total + timesRigidity(yieldWork(reactionsOf(index), reactionsOf(other)));
  }
  const Formula stretch =
      loaded_->temperature ? loaded_->thermalStrain() * table.addStretches(own).total : Formula();
  if (all.size() > 1) {
    step.say("truss.bars_of"_phrase, {nameOfRedundant(index)});
  }
  step.add(std::move(table).take());
  const Formula yield =
      yieldWork(reactionsOf(index), [&](Member member) { return statics_.reaction(member, step); });
  if (all.size() == 1 && loaded_->isStressed()) {
    step.say("truss.close_gap"_phrase, {nameOfRedundant(0)});
    if (ofLoads && !loaded_->isStrained() && leavesOf(flexibilities_[0][0]) == 1) {
      step.say("truss.quotient"_phrase, {nameOfRedundant(0), ofLoads->heading, ownHeading});
    }
  }
  return negated((ofLoads ? ofLoads->total : Formula()) + timesRigidity(yield) +
                 timesRigidity(stretch)) +
         timesRigidity(supportWork(reactionsOf(index)));
}

std::vector<Value> TrussForces::solveFor(std::vector<Value> gaps) {
  const std::size_t count = gaps.size();
  // The flexibilities are positive definite, so no pivot needs to be sought.
  if (eliminated_.empty()) {
    eliminated_ = mapped(flexibilities_, [](const auto& row) {
      return mapped(row, [](const Formula& each) { return each.evaluate(); });
    });
    for (std::size_t pivot = 0; pivot < count; ++pivot) {
      if (eliminated_[pivot][pivot].isZero()) {
        throw Refused("truss.nearly_mechanism"_phrase);
      }
      for (std::size_t row = pivot + 1; row < count; ++row) {
        const Value times = eliminated_[row][pivot] =
            eliminated_[row][pivot] / eliminated_[pivot][pivot];
        for (std::size_t column = pivot + 1; column < count && !times.isZero(); ++column) {
          eliminated_[row][column] -= times * eliminated_[pivot][column];
        }
      }
    }
  }
  for (std::size_t row = 0; row < count; ++row) {
    for (std::size_t column = 0; column < row; ++column) {
      gaps[row] -= eliminated_[row][column] * gaps[column];
    }
  }
  for (std::size_t row = count; row-- > 0;) {
    for (std::size_t column = row + 1; column < count; ++column) {
      gaps[row] -= eliminated_[row][column] * gaps[column];
    }
    gaps[row] = gaps[row] / eliminated_[row][row];
  }
  return gaps;
}

std::vector<Formula> TrussForces::closeGaps(const std::vector<Formula>& stated,
                                            const OpenStep& step) {
  const std::size_t count = stated.size();
  const auto found = [&](std::size_t index, const Formula& formula) {
    const Member member = truss_->redundants[index];
    const Quantity force = step.define(
        nameOfRedundant(index), dim::force, formula,
        truss_->isBar(member) ? Sense::Tension : labelOf(truss_->restraint(member)).sense);
    step.wants(force);
    return Formula(force);
  };
  if (loaded_->isStrained() || std::ranges::any_of(truss_->restraints, [](const Restraint& each) {
        return each.stiffness.has_value();
      })) {
    step.say("truss.other_terms"_phrase, {loaded_->rigidity()});
  }
  if (count == 1) {
    return {found(0, positiveFirst(stated[0]) / flexibilities_[0][0])};
  }
  step.say("truss.close_gaps"_phrase);
  for (std::size_t row = 0; row < count; ++row) {
    Formula sum;
    for (std::size_t column = 0; column < count; ++column) {
      sum = sum + flexibilities_[row][column] * step.unknown(nameOfRedundant(column), dim::force);
    }
    step.add(Equation{positiveFirst(sum), positiveFirst(stated[row]), {}});
  }
  std::vector<Formula> redundants;
  if (const Formula& shared = flexibilities_[0][1]; count == 2) {
    redundants.push_back(
        found(0, positiveFirst(stated[0] * flexibilities_[1][1] - stated[1] * shared) /
                     (flexibilities_[0][0] * flexibilities_[1][1] - squared(shared))));
    redundants.push_back(found(1, positiveFirst(stated[1] + negated(shared * redundants[0])) /
                                      flexibilities_[1][1]));
    return redundants;
  }
  step.say("truss.solve_together"_phrase);
  for (const Value& value :
       solveFor(mapped(stated, [](const Formula& gap) { return gap.evaluate(); }))) {
    redundants.push_back(found(redundants.size(), signedConstant(value, dim::force)));
  }
  return redundants;
}

const TrussForces::Solution& TrussForces::solution(const OpenStep& user) {
  return solution_.get(user, [&](const OpenStep& group) {
    const std::size_t count = truss_->redundants.size();
    Solution solved{std::vector<Formula>(count)};
    release(group);
    if (!loaded_->loads.empty()) {
      solved.released = equations().under(loaded_->onJoints(loaded_->loads));
    }
    const OpenStep step = group.open("truss.table_title"_phrase);
    step.needs(loaded_->loadWorking);
    showUnitSystems(step);
    flexibilities_.assign(count, std::vector<Formula>(count));
    std::vector<Formula> gaps;
    gaps.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
      gaps.push_back(tabulateRedundant(index, solved.released, step));
    }
    if (loaded_->isStressed()) {
      solved.redundants = closeGaps(gaps, step);
    }
    step.wantsAll();
    return solved;
  });
}

const std::vector<MemberForces>& TrussForces::unitSystems(const OpenStep& user) {
  if (!truss_->redundants.empty()) {
    solution(user);
  }
  return units();
}

std::pair<std::vector<Value>, std::vector<Value>>
TrussForces::redundantsUnder(const MemberForces& released) {
  for (const MemberForces& unit :
       weighted_.empty() ? std::span(units()) : std::span<const MemberForces>()) {
    auto& weights = weighted_.emplace_back();
    for (Member member = 0; member < truss_->memberCount(); ++member) {
      if (unit.isIdle(member)) {
        continue;
      }
      if (truss_->isBar(member)) {
        weights.emplace_back(member,
                             loaded_->listed(unit[member]) * BarTable::weightOf(*loaded_, member));
      } else if (const auto& stiffness = truss_->restraint(member).stiffness) {
        weights.emplace_back(member,
                             unit[member] * loaded_->rigidity().evaluate() / stiffness->value);
      }
    }
  }
  std::vector<Value> forces;
  forces.reserve(truss_->memberCount());
  for (Member member = 0; member < truss_->memberCount() && !weighted_.empty(); ++member) {
    forces.push_back(loaded_->listed(released[member]));
  }
  const std::vector<Value> sums = mapped(weighted_, [&](const auto& weights) {
    Value sum;
    for (const auto& [member, weight] : weights) {
      sum += weight * forces[member];
    }
    return sum;
  });
  return {sums, solveFor(mapped(sums, std::negate()))};
}

} // namespace intrados
