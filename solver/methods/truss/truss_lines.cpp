#include "solver/methods/truss/truss_lines.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/moving/numeric/numeric_line.hpp"
#include "solver/methods/moving/placing.hpp"
#include "solver/methods/moving/travelling_load.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/methods/truss/bar_table.hpp"
#include "solver/methods/truss/truss_statement.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

Value TrussLines::ordinate(const Standing& standing, Member member) const {
  const std::vector<MemberForces>& units = forces_->unitSystems(loaded_->sheet.scratch());
  Value sum = loaded_->listed(standing.released[member]);
  for (std::size_t index = 0; index < units.size(); ++index) {
    if (!units[index].isIdle(member)) {
      sum += loaded_->listed(units[index][member]) * standing.redundants[index];
    }
  }
  return sum;
}

Formula TrussLines::letterOf(Member member) const {
  Name name = truss_->nameOf(member);
  if (!truss_->isBar(member) && truss_->restraint(member).kind == Reaction::Kind::Horizontal) {
    if (truss_->restraints.size() == 3 && includes(truss_->restraints, pinAndRoller)) {
      return 0;
    }
    name = includes(truss_->restraints, twoPins) ? "thrust"_role : name;
  }
  return columnLetter(name.in(loaded_->isStressed() ? Case::UnitLoad : Case::Actual), dim::number);
}

Formula TrussLines::sumOfLetters(const TrussEquation& equation, const OpenStep& step) {
  Formula sum;
  for (const auto& [member, joint] : actingOn(*truss_, equation.body)) {
    const Formula factor = forces_->terms().factorOf(member, joint, equation, step);
    sum =
        sum + (unsignedPart(factor).kind() == Formula::Kind::Constant ? factor * letterOf(member)
                                                                      : letterOf(member) * factor);
  }
  return positiveFirst(sum);
}

void TrussLines::showReactions(const OpenStep& step) {
  const TrussTerms& terms = forces_->terms();
  const TrussBody whole(truss_->joints.size(), true);
  step.say("truss.unit_on_deck"_phrase);
  const TrussEquation moments{whole, Balance::Kind::Moments, truss_->jointOf(Support::A)};
  step.add(Equation{sumOfLetters(moments, step), Formula::symbol("xi"_role.variable()),
                    terms.balanceOf(moments)});
  step.add(Equation{sumOfLetters({whole}, step), 1, Balance{Balance::Kind::Vertical}});
  for (const Side part : truss_->hinge && truss_->redundants.empty()
                             ? std::vector{Side::Right, Side::Left}
                             : std::vector<Side>()) {
    const TrussEquation about{truss_->part(part), Balance::Kind::Moments, truss_->hinge.value()};
    step.say("truss.unloaded_part"_phrase, {Name(part == Side::Right ? "B" : "A")});
    step.add(Equation{sumOfLetters(about, step), 0, terms.balanceOf(about)});
  }
}

void TrussLines::tabulate(const std::vector<Standing>& all, const std::vector<Member>& members,
                          bool withSums, const OpenStep& step) const {
  Table table{
      {{Remark("column.loaded_joint"_phrase), dim::number}, columnOf("xi"_role, dim::length)}};
  if (withSums) {
    table.columns.push_back(
        {Remark(loaded_->areasDiffer() ? "truss.sum_over_areas"_phrase : "truss.sum"_phrase),
         loaded_->areasDiffer() ? dim::length / dim::area : dim::length});
  }
  for (const Member member : members) {
    table.columns.push_back({letterOf(member), dim::number});
  }
  for (std::size_t index = 0; index < all.size(); ++index) {
    const Truss::Joint& joint = truss_->joints[loaded_->deck[index]];
    std::vector<Table::Cell>& row = table.rows.emplace_back(
        std::vector<Table::Cell>{Remark("item"_phrase, {joint.name}), joint.at.x});
    if (withSums) {
      row.emplace_back(all[index].sums.front());
    }
    for (const Member member : members) {
      row.emplace_back(ordinate(all[index], member));
    }
  }
  step.add(std::move(table));
}

const std::vector<TrussLines::Standing>& TrussLines::positions(const OpenStep& user) {
  if (!loaded_->roadway) {
    throw Refused("truss.needs_deck"_phrase);
  }
  return positions_.get(user, [&](const OpenStep& group) {
    stretch_ = stretchesByX(loaded_->roadway.value(), false);
    const std::size_t redundants = forces_->unitSystems(group).size();
    std::vector<Standing> all;
    for (const JointIndex joint : loaded_->deck) {
      std::vector<Point> load(truss_->joints.size());
      load[joint].y = -1;
      Standing& standing = all.emplace_back(Standing{forces_->equations().under(load)});
      std::tie(standing.sums, standing.redundants) = forces_->redundantsUnder(standing.released);
    }
    const OpenStep step = group.open("truss.deck_lines_title"_phrase);
    showReactions(step);
    std::vector<Member> shown;
    for (Member member = truss_->memberCount(); member-- > 0;) {
      const Formula letter = letterOf(member);
      const auto isSame = [&](Member other) {
        return letterOf(other).quantity().name == letter.quantity().name;
      };
      if ((!truss_->isBar(member) || (truss_->isRedundant(member) && redundants <= 3)) &&
          !letter.isNothing() && std::ranges::none_of(shown, isSame)) {
        shown.push_back(member);
      }
    }
    std::ranges::stable_sort(shown, {}, [&](Member each) {
      return truss_->isBar(each) ? Reaction{Reaction::Kind::Tie}
                                 : Reaction(truss_->restraint(each));
    });
    if (redundants > 0) {
      step.say(redundants == 1 ? "truss.redundant_for_each"_phrase
                               : "truss.redundants_for_each"_phrase);
    }
    const bool hasSprings = std::ranges::any_of(
        truss_->restraints, [](const Restraint& each) { return each.stiffness.has_value(); });
    tabulate(all, shown, redundants == 1 && !hasSprings, step);
    return all;
  });
}

/// Gives the bars that the equations find, in their order.
std::vector<Member> TrussLines::showCut(Member bar, const OpenStep& step) {
  std::vector<Progress> state(truss_->memberCount(), Progress::Known);
  for (Member each = 0; each < truss_->bars.size(); ++each) {
    state[each] = truss_->isRedundant(each) && truss_->redundants.size() <= 3 ? Progress::Known
                                                                              : Progress::Unknown;
  }
  std::optional<TrussCut> cut =
      cutThrough(*truss_, state, bar, [](const TrussBody& /*body*/) { return 0; });
  if (!cut) {
    step.say("truss.line_by_joints"_phrase);
    return {bar};
  }
  std::vector<Remark> bars;
  for (const auto& [member, joint] : actingOn(*truss_, cut->body)) {
    if (truss_->isBar(member)) {
      bars.push_back(barItem(*truss_, member));
    }
  }
  step.say("truss.line_by_cut"_phrase, {bars});
  for (int side = 0; side < 2; ++side) {
    std::vector<Remark> loaded;
    for (const JointIndex joint : loaded_->deck) {
      if (!cut->body[joint]) {
        loaded.push_back({"item"_phrase, {truss_->joints[joint].name}});
      }
    }
    if (constexpr std::size_t mostListed = 6; loaded.size() > mostListed) {
      loaded = {{"truss.joints_from"_phrase, {nested(loaded.front()), nested(loaded.back())}}};
    }
    if (!loaded.empty()) {
      step.say("truss.load_beyond"_phrase, {loaded});
    }
    for (auto& [found, equation] : cut->equations) {
      if (!loaded.empty()) {
        step.add(Equation{sumOfLetters(equation, step), 0, forces_->terms().balanceOf(equation)});
      }
      equation.body.flip();
    }
    cut->body.flip();
  }
  return mapped(cut->equations, &std::pair<Member, TrussEquation>::first);
}

const InfluenceLine& TrussLines::line(Member member, const ForceLabel& label,
                                      const OpenStep& user) {
  return lines_[member].get(user, [&](const OpenStep& group) {
    const std::vector<Standing>& all = positions(group);
    const OpenStep step = group.open({"influence.title"_phrase, {label.name}});
    if (truss_->isBar(member)) {
      tabulate(all, truss_->isRedundant(member) ? std::vector{member} : showCut(member, step),
               false, step);
    }
    InfluenceLine made{.label = label, .step = step, .isTabulated = true};
    step.say("truss.line_is_straight"_phrase, {made.ordinateName()});
    const Value xi = stretch_.front().variable.value;
    for (std::size_t index = 1; index < all.size(); ++index) {
      const Value& from = truss_->joints[loaded_->deck[index - 1]].at.x;
      const Value& to = truss_->joints[loaded_->deck[index]].at.x;
      const Value first = ordinate(all[index - 1], member);
      const Value height =
          first + (ordinate(all[index], member) - first) * (xi - from) / (to - from);
      // A stretch of one straight line is one triangle or trapezium.
      if (!made.parts.empty() && made.parts.back().piece.value == height) {
        made.parts.back().toX = made.parts.back().piece.curve.to = to;
      } else {
        made.parts.push_back({stretch_.data(), from, to, {{xi, from, to, xi, 0}, height}});
      }
    }
    return made;
  });
}

Quantity TrussLines::worst(const InfluenceLine& line, const Formula& fixed, Extremity which,
                           const OpenStep& parent) const {
  const TravellingLoad load(loaded_->problem.moving.value(), loaded_->problem, loaded_->sheet);
  const Axis& axis = loaded_->roadway.value().axis();
  const OpenStep step = parent.open({which == Extremity::Greatest ? "extreme.greatest_title"_phrase
                                                                  : "extreme.least_title"_phrase,
                                     {inWords(line.label.name)}});
  const Formula moving = placeForWorst(axis, loaded_->sample, line, load, which, step).effect;
  if (loaded_->sheet.makesChecks()) {
    const int sense = static_cast<int>(which);
    const NumericLine fitted = fitLine(line, axis, loaded_->sample);
    const NumericLoad numbers(load.stated, loaded_->sample);
    const double searched = worstEffect(fitted, numbers, sense);
    requireWithin((sense * loaded_->number(moving.evaluate())) - searched,
                  1e-6 * (std::abs(searched) + std::abs(worstEffect(fitted, numbers, -sense))) +
                      1e-12,
                  "a search finds a worse position of the moving load");
  }
  const Name name = extremeName(line.label.name, which);
  if (fixed.evaluate().isZero()) {
    return step.define(name, dim::force, moving, line.label.sense);
  }
  const Formula part = moving.isNothing() ? moving
                                          : step.define(line.label.name.sub("m"), dim::force,
                                                        moving, line.label.sense);
  step.say("worst.with_fixed"_phrase);
  return step.define(name, dim::force, fixed + part, line.label.sense);
}

} // namespace intrados
