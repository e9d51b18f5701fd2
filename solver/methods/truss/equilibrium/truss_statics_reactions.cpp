// The reactions of a truss, by the plan of equilibrium that a rib has too.

#include "solver/methods/truss/equilibrium/truss_statics.hpp"

#include "solver/derivation/formula_tools.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <span>

namespace intrados {

TrussEquation TrussStatics::equationOf(const Condition& condition, Support centre) const {
  const TrussBody whole(truss_->joints.size(), true);
  switch (condition.kind) {
  case Condition::Kind::Horizontal:
    return {whole, Balance::Kind::Horizontal};
  case Condition::Kind::Vertical:
    return {whole, Balance::Kind::Vertical};
  case Condition::Kind::AboutSupport:
    return {whole, Balance::Kind::Moments, truss_->jointOf(centre)};
  case Condition::Kind::AboutHinge:
    break;
  }
  return {truss_->part(condition.body), Balance::Kind::Moments, truss_->hinge.value()};
}

/// Names and draws the free body of an equation of moments.
void TrussStatics::introduce(const TrussEquation& equation, const OpenStep& step) const {
  const Name& centre = truss_->joints[equation.centre].name;
  if (equation.centre == truss_->hinge) {
    step.say("truss.about_hinge"_phrase,
             {centre, Name(equation.body[truss_->jointOf(Support::A)] ? "A" : "B"),
              terms_->forcesInPin(equation.centre).first,
              terms_->forcesInPin(equation.centre).second});
  } else {
    step.say("truss.about_support"_phrase, {centre});
  }
  draw(equation.body, equation.centre, step);
}

/// With no sideways load the pins take one thrust or none; and symmetry gives both vertical
/// reactions at once.
bool TrussStatics::isKnownAtSight(const TrussEquation& equation, Member unknown,
                                  const OpenStep& step) {
  const Restraint& restraint = truss_->restraint(unknown);
  if (equation.kind == Balance::Kind::Horizontal && restraint.kind == Reaction::Kind::Horizontal) {
    const std::optional<Member> other = truss_->memberOf(inwardAt(opposite(restraint.end)));
    if (hasOneThrust_ && other) {
      give(unknown, use(*other, step), step);
    } else if (sumWithout(std::array{unknown}, equation, loaded_->sheet.scratch()).isNothing()) {
      give(unknown, 0, step);
    }
  } else if (restraint.kind == Reaction::Kind::Vertical && state_[unknown] == Progress::Unknown &&
             areLoadsSymmetric()) {
    step.say("vertical.symmetry"_phrase);
    draw(equation.body, std::nullopt, step);
    step.needs(loaded_->loadWorking);
    const Member atA = truss_->memberOf(verticalA).value();
    record(atA,
           positiveFirst(
               negated(terms_->sumOf(loads_, {equation.body, Balance::Kind::Vertical}, step))) /
               2,
           step);
    record(truss_->memberOf(verticalB).value(), found_.at(atA).force, step);
  }
  return state_[unknown] != Progress::Unknown;
}

void TrussStatics::planReactions(const OpenStep& group) {
  const OpenStep step = group.open("no_loads.title"_phrase);
  Restraints unknowns;
  std::ranges::copy_if(truss_->restraints, std::back_inserter(unknowns),
                       [&](const Restraint& each) {
                         return state_[truss_->memberOf(each).value()] == Progress::Unknown;
                       });
  if (unknowns.size() > 3 && !truss_->hinge) {
    takeFromAllJoints(truss_->memberOf(unknowns.back()).value(), step);
    unknowns.pop_back();
  }
  if (includes(unknowns, pinAndRoller) && unknowns.size() == 3 && truss_->restraints.size() == 3 &&
      std::ranges::all_of(loads_, [](const JointLoad& load) { return load.right.isNothing(); })) {
    step.say("vertical.no_sideways"_phrase, {Name("B"), inwardA.name()});
    give(truss_->memberOf(inwardA).value(), 0, step);
  }
  const Axis& outline = truss_->outline.value();
  const Side lighter =
      truss_->hinge && loadsOn(truss_->part(Side::Right)) < loadsOn(truss_->part(Side::Left))
          ? Side::Right
          : Side::Left;
  const EquilibriumPlan plan = planEquilibrium(
      outline, unknowns, std::span(outline.junctions()).subspan(1, truss_->hinge ? 1 : 0),
      Support::A, lighter);
  for (const auto& [conditions, wanted] : plan.stages) {
    const TrussEquation equation = equationOf(conditions.front(), plan.centre);
    const Member first = truss_->memberOf(*wanted.front()).value();
    if (conditions.size() > 1) {
      solveTogether({first, truss_->memberOf(*wanted.back()).value()},
                    {equation, equationOf(conditions.back(), plan.centre)}, step);
    } else if (state_[first] == Progress::Unknown && !isKnownAtSight(equation, first, step)) {
      if (equation.kind == Balance::Kind::Moments) {
        introduce(equation, step);
      }
      solve(first, equation, step);
    }
  }
  const JointIndex other = truss_->jointOf(opposite(plan.centre));
  spare_.emplace_back(
      equationOf(momentsAbout(outline, opposite(plan.centre)), opposite(plan.centre)),
      Remark("truss.check_whole"_phrase, {truss_->joints[other].name}));
  if (const auto& hinge = truss_->hinge; hinge && !areLoadsSymmetric()) {
    spare_.emplace_back(
        TrussEquation{truss_->part(opposite(plan.part)), Balance::Kind::Moments, *hinge},
        Remark("truss.check_part"_phrase, {truss_->joints[*hinge].name}));
  }
}

void TrussStatics::findReactions(const OpenStep& user) {
  reactions_.get(user, [&](const OpenStep& group) {
    const std::span<Progress> ofReactions = std::span(state_).subspan(truss_->bars.size());
    if (loads_.empty()) {
      std::ranges::replace(ofReactions, Progress::Unknown, Progress::Absent);
    }
    if (std::ranges::count(ofReactions, Progress::Unknown) > 0) {
      planReactions(user.opensSteps() || !user.records() ? group : user);
    }
    return true;
  });
}

Formula TrussStatics::reaction(Member member, const OpenStep& user) {
  findReactions(user);
  return use(member, user);
}

} // namespace intrados
