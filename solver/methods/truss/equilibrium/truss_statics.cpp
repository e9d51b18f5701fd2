#include "solver/methods/truss/equilibrium/truss_statics.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/statics/equation_pair.hpp"
#include "solver/model/truss/joint_equations.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

namespace intrados {

namespace {

/// The same sum, with all that is added before all that is taken away.
Formula addedFirst(const Formula& sum) {
  if (sum.kind() != Formula::Kind::Sum) {
    return sum;
  }
  std::vector<Formula> terms(sum.operands().begin(), sum.operands().end());
  std::ranges::stable_partition(
      terms, [](const Formula& term) { return term.kind() != Formula::Kind::Negation; });
  return Formula::sum(std::move(terms));
}

/// One term over its own factor is its force alone, as where two bars are in line.
std::optional<Formula> cancelled(const Formula& term, const Formula& factor) {
  const Formula size = unsignedPart(term);
  if (size.kind() != Formula::Kind::Product || size.operands().size() != 2 ||
      factor.kind() != Formula::Kind::Call || size.operands()[1].kind() != Formula::Kind::Call ||
      size.operands()[1].evaluate() != factor.evaluate()) {
    return std::nullopt;
  }
  return term.kind() == Formula::Kind::Negation ? -size.operands()[0] : size.operands()[0];
}

} // namespace

TrussStatics::TrussStatics(const LoadedTruss& loaded, TrussTerms& terms,
                           std::vector<JointLoad> loads, std::function<Case(Member)> caseOf)
    : loaded_(&loaded), truss_(&loaded.truss), terms_(&terms), loads_(std::move(loads)),
      caseOf_(std::move(caseOf)), state_(truss_->memberCount(), Progress::Unknown),
      inspection_(loaded.sheet.scratch()) {
  Value sideways;
  for (const JointLoad& load : loads_) {
    sideways += load.right.evaluate();
  }
  hasOneThrust_ = sideways.isZero() && includes(truss_->restraints, twoPins);
  for (const Member redundant : truss_->redundants) {
    state_[redundant] = Progress::Absent;
  }
}

void TrussStatics::give(Member member, const Formula& force, const OpenStep& working) {
  found_.insert_or_assign(member, Found{force, working});
  state_[member] = force.isNothing() ? Progress::Absent : Progress::Known;
}

ForceLabel TrussStatics::labelOf(Member member) const {
  ForceLabel label = truss_->isBar(member)
                         ? ForceLabel{truss_->nameOf(member), dim::force, Sense::Tension}
                         : intrados::labelOf(truss_->restraint(member));
  if (hasOneThrust_ && !truss_->isBar(member) &&
      truss_->restraint(member).kind == Reaction::Kind::Horizontal) {
    label.name = "thrust"_role;
  }
  label.name = label.name.in(caseOf_(member));
  return label;
}

Formula TrussStatics::letterOf(Member member, const OpenStep& step) const {
  return step.unknown(labelOf(member).name, dim::force);
}

Formula TrussStatics::use(Member member, const OpenStep& step) {
  const auto known = found_.find(member);
  if (known == found_.end()) {
    return 0;
  }
  Found& found = known->second;
  step.needs(found.step);
  if (std::exchange(found.isBorrowed, false)) {
    step.say("truss.mirrored"_phrase);
    found.force = step.define(labelOf(member).name, dim::force, found.force, Sense::Tension);
    found.step = step;
  }
  return found.force;
}

Formula TrussStatics::sumWithout(std::span<const Member> unknowns, const TrussEquation& equation,
                                 const OpenStep& step) {
  std::vector<std::pair<Member, JointIndex>> acting = actingOn(*truss_, equation.body);
  std::ranges::stable_partition(acting,
                                [&](const auto& each) { return !truss_->isBar(each.first); });
  Formula sum;
  for (const auto& [member, joint] : acting) {
    if (std::ranges::count(unknowns, member) > 0 || !enters(*truss_, member, joint, equation)) {
      continue;
    }
    // A bar that was found to carry nothing has no term, but its reason is still needed.
    if (const Formula force = use(member, step);
        state_[member] == Progress::Known &&
        !(truss_->isBar(member) && force.evaluate().isZero())) {
      sum = sum + force * terms_->factorOf(member, joint, equation, step);
    }
  }
  step.needs(loaded_->loadWorking);
  return sum + terms_->sumOf(loads_, equation, step);
}

void TrussStatics::record(Member member, const Formula& formula, const OpenStep& step,
                          const std::optional<Balance>& balance) {
  const ForceLabel label = labelOf(member);
  const Quantity force = step.define(label.name, dim::force, formula, label.sense, balance);
  give(member, force, step);
  lastCut_.reset();
  if (!mirrors_.empty() && truss_->isBar(member) && state_[mirrors_[member]] == Progress::Unknown) {
    give(mirrors_[member], force, step);
    found_.at(mirrors_[member]).isBorrowed = true;
  }
}

void TrussStatics::solve(Member unknown, const TrussEquation& equation, const OpenStep& step) {
  const Formula rest = sumWithout(std::array{unknown}, equation, step);
  const auto acting = actingOn(*truss_, equation.body);
  const Formula factor = terms_->factorOf(
      unknown, std::ranges::find(acting, unknown, &std::pair<Member, JointIndex>::first)->second,
      equation, step);
  const Formula size = unsignedPart(factor);
  const Formula others = factor.kind() == Formula::Kind::Negation ? rest : negated(rest);
  const bool atSight = size.evaluate() == 1 && equation.kind != Balance::Kind::Moments;
  if (!atSight) {
    step.add(
        Equation{letterOf(unknown, step) * size + negated(others), 0, terms_->balanceOf(equation)});
  }
  record(unknown,
         others.isNothing() ? others : cancelled(others, size).value_or(addedFirst(others) / size),
         step, atSight ? std::optional(terms_->balanceOf(equation)) : std::nullopt);
}

void TrussStatics::solveTogether(std::array<Member, 2> unknowns,
                                 const std::array<TrussEquation, 2>& equations,
                                 const OpenStep& step) {
  EquationPair pair({letterOf(unknowns[0], step), letterOf(unknowns[1], step)}, step);
  for (const TrussEquation& equation : equations) {
    if (equation.kind == Balance::Kind::Moments) {
      introduce(equation, step);
    }
    const Formula rest = sumWithout(unknowns, equation, step);
    std::array<Formula, 2> factors;
    for (const auto& [member, joint] : actingOn(*truss_, equation.body)) {
      if (member == unknowns[0] || member == unknowns[1]) {
        factors.at(member == unknowns[0] ? 0 : 1) = terms_->factorOf(member, joint, equation, step);
      }
    }
    pair.show(factors, rest, terms_->balanceOf(equation));
  }
  pair.solve([&](std::size_t index, const Formula& formula) {
    record(unknowns.at(index), formula, step);
    return found_.at(unknowns.at(index)).force;
  });
}

/// For a truss that has no joint and no cut to start from.
void TrussStatics::takeFromAllJoints(Member member, const OpenStep& step) {
  const JointEquations equations(*truss_,
                                 [&](const Value& value) { return loaded_->number(value); });
  Value force = equations.under(loaded_->onJoints(loads_))[member];
  for (const Member redundant : truss_->redundants) {
    force += use(redundant, step).evaluate() * equations.underUnit(redundant)[member];
  }
  step.needs(loaded_->loadWorking);
  step.say("truss.all_joints"_phrase);
  record(member, signedConstant(force, dim::force), step);
}

void TrussStatics::draw(const TrussBody& body, std::optional<JointIndex> centre,
                        const OpenStep& step) const {
  if (!step.draws()) {
    return;
  }
  FreeBodyFigure figure = terms_->figureOf(body, loads_, [&](Member member) {
    const auto known = found_.find(member);
    const bool isGiven = known != found_.end() && !known->second.isBorrowed &&
                         known->second.force.kind() == Formula::Kind::Named;
    return state_[member] == Progress::Absent
               ? std::nullopt
               : std::optional(isGiven ? known->second.force.quantity().name
                                       : labelOf(member).name);
  });
  if (centre && centre == truss_->hinge && !isInspected_) {
    // The bars that meet at the hinge are drawn whole, and the pin's force stands for theirs.
    const int sense = body[truss_->jointOf(Support::A)] ? 1 : -1;
    const Point& pin = truss_->joints[*centre].at;
    figure.truss.value().cutBars.clear();
    figure.forces.push_back(
        {pin, {-sense, 0}, {terms_->forcesInPin(*centre).first, 1, dim::force}});
    figure.forces.push_back(
        {pin, {0, sense}, {terms_->forcesInPin(*centre).second, 1, dim::force}});
  }
  if (centre) {
    figure.momentCentre = truss_->joints[*centre].at;
  }
  figure.released =
      std::ranges::any_of(truss_->redundants, [&](Member each) { return !found_.contains(each); });
  step.add(std::move(figure));
}

std::size_t TrussStatics::loadsOn(const TrussBody& body) const {
  return static_cast<std::size_t>(
      std::ranges::count_if(loads_, [&](const JointLoad& load) { return body[load.at]; }));
}

bool TrussStatics::areLoadsSymmetric() const {
  if (loaded_->sheet.followsSlips() || !truss_->joints[truss_->jointOf(Support::B)].at.y.isZero() ||
      !includes(truss_->restraints, pinAndRoller)) {
    return false;
  }
  const std::vector<Point> sums = loaded_->onJoints(loads_);
  return std::ranges::all_of(loads_, [&](const JointLoad& load) {
    const std::optional<JointIndex> image = truss_->imageOf(load.at);
    return image && load.right.isNothing() && sums[*image] == sums[load.at];
  });
}

void TrussStatics::offer(const TrussEquation& equation, Remark lead, const OpenStep& step) {
  const auto acting = actingOn(*truss_, equation.body);
  const auto isOpen = [&](const auto& each) {
    return enters(*truss_, each.first, each.second, equation) &&
           (state_[each.first] == Progress::Unknown ||
            (found_.contains(each.first) && found_.at(each.first).isBorrowed));
  };
  if (std::ranges::any_of(acting, isOpen) || loadsOn(equation.body) > Loading::mostInOneLine + 2) {
    return;
  }
  const Formula sum = sumWithout({}, equation, loaded_->sheet.scratch());
  if (sum.kind() == Formula::Kind::Sum) {
    step.add(std::move(lead));
    step.add(Check{positiveFirst(sumWithout({}, equation, step)),
                   equation.kind == Balance::Kind::Moments ? dim::moment : dim::force,
                   terms_->balanceOf(equation)});
  }
}

void TrussStatics::offerChecks(const OpenStep& step) {
  for (JointIndex joint = 0; joint < truss_->joints.size() && isInspected_; ++joint) {
    for (const Balance::Kind kind : {Balance::Kind::Vertical, Balance::Kind::Horizontal}) {
      if (!usedAtJoints_.contains({joint, kind})) {
        offer({onlyJoint(*truss_, joint), kind},
              {"truss.check_joint"_phrase, {truss_->joints[joint].name}}, step);
      }
    }
  }
  for (const auto& [equation, lead] : std::views::reverse(spare_)) {
    offer(equation, lead, step);
  }
}

} // namespace intrados
