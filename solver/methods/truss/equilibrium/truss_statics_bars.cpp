// The bars of a truss: by inspection, by symmetry, at a joint or in a cut.

#include "solver/methods/truss/equilibrium/truss_statics.hpp"

#include "solver/math/lists.hpp"
#include "solver/methods/truss/truss_statement.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

namespace {

/// In a larger truss, a figure of each joint would bury the working.
constexpr std::size_t mostJointsDrawn = 16;

/// Of more idle bars, the sentence that lists them is enough.
constexpr std::size_t mostIdleLines = 6;

JointIndex firstOf(const TrussBody& body) {
  return static_cast<JointIndex>(std::ranges::find(body, true) - body.begin());
}

std::size_t sizeOf(const TrussBody& body) {
  return static_cast<std::size_t>(std::ranges::count(body, true));
}

} // namespace

void TrussStatics::findMirrors() {
  if (!truss_->redundants.empty() || !areLoadsSymmetric()) {
    return;
  }
  std::vector<std::optional<JointIndex>> images;
  images.reserve(truss_->joints.size());
  for (JointIndex joint = 0; joint < truss_->joints.size(); ++joint) {
    images.push_back(truss_->imageOf(joint));
  }
  for (const Truss::Bar& bar : truss_->bars) {
    const auto& from = images[bar.from];
    const auto& to = images[bar.to];
    const std::optional<Member> image = from && to ? truss_->barBetween(*from, *to) : std::nullopt;
    if (!image) {
      mirrors_.clear();
      return;
    }
    mirrors_.push_back(*image);
  }
}

void TrussStatics::inspect() {
  if (std::exchange(isInspected_, true)) {
    return;
  }
  findMirrors();
  const std::vector<Truss::Sketched> sums =
      mapped(loaded_->onJoints(loads_), [&](const Point& load) {
        return Truss::Sketched{loaded_->number(load.x), loaded_->number(load.y)};
      });
  const OpenStep step = inspection_ = loaded_->sheet.group().open("truss.idle_title"_phrase);
  const std::vector<IdleBar> idle = idleBars(*truss_, state_, sums);
  if (!idle.empty()) {
    step.say("truss.idle_rule"_phrase, {mapped(idle, [&](const IdleBar& each) {
               return Remark("truss.idle_at"_phrase,
                             {nested(barItem(*truss_, each.bar)), truss_->joints[each.at].name});
             })});
  }
  for (const IdleBar& each : idle) {
    give(each.bar, 0, step);
    if (idle.size() <= mostIdleLines) {
      step.define(labelOf(each.bar).name, dim::force, 0);
    }
    usedAtJoints_.insert(
        {{each.at, Balance::Kind::Vertical}, {each.at, Balance::Kind::Horizontal}});
  }
}

void TrussStatics::takeJoint(JointIndex joint) {
  std::vector<Member> unknowns;
  std::ranges::copy_if(truss_->joints[joint].members, std::back_inserter(unknowns),
                       [&](Member each) { return state_[each] == Progress::Unknown; });
  if (unknowns.empty()) {
    return;
  }
  const OpenStep step =
      loaded_->sheet.group().open({"truss.joint_title"_phrase, {truss_->joints[joint].name}});
  const TrussBody body = onlyJoint(*truss_, joint);
  step.say("truss.joint"_phrase);
  if (truss_->joints.size() <= mostJointsDrawn) {
    draw(body, std::nullopt, step);
  }
  const std::array<TrussEquation, 2> equations{
      {{body, Balance::Kind::Vertical}, {body, Balance::Kind::Horizontal}}};
  for (bool isSolved = true; std::exchange(isSolved, false);) {
    for (const TrussEquation& equation : equations) {
      std::vector<Member> open;
      std::ranges::copy_if(unknowns, std::back_inserter(open), [&](Member each) {
        return state_[each] == Progress::Unknown && enters(*truss_, each, joint, equation);
      });
      if (open.size() == 1) {
        solve(open.front(), equation, step);
        usedAtJoints_.emplace(joint, equation.kind);
        isSolved = true;
      }
    }
  }
  if (state_[unknowns.front()] == Progress::Unknown) {
    solveTogether({unknowns.front(), unknowns.back()}, equations, step);
    usedAtJoints_.insert({{joint, Balance::Kind::Vertical}, {joint, Balance::Kind::Horizontal}});
  }
}

OpenStep TrussStatics::openCut(const TrussCut& cut) const {
  std::vector<Remark> bars;
  for (const auto& [member, joint] : actingOn(*truss_, cut.body)) {
    if (truss_->isBar(member) &&
        !(truss_->isRedundant(member) && state_[member] == Progress::Absent)) {
      bars.push_back(barItem(*truss_, member));
    }
  }
  JointIndex named = firstOf(cut.body);
  for (const Support end : {Support::B, Support::A}) {
    named = cut.body[truss_->jointOf(end)] ? truss_->jointOf(end) : named;
  }
  const Name& joint = truss_->joints[named].name;
  const bool isJoint = sizeOf(cut.body) == 1;
  const OpenStep step =
      loaded_->sheet.group().open(isJoint ? Remark("truss.joint_title"_phrase, {joint})
                                          : Remark("truss.cut_title"_phrase, {bars}));
  step.say(isJoint ? "truss.joint"_phrase : "truss.cut"_phrase, {joint});
  const TrussEquation& last = cut.equations.back().second;
  draw(cut.body, last.kind == Balance::Kind::Moments ? std::optional(last.centre) : std::nullopt,
       step);
  return step;
}

void TrussStatics::takeCut(const TrussCut& cut) {
  const OpenStep step = lastCut_ && lastCut_->first == cut.body ? lastCut_->second : openCut(cut);
  const bool isJoint = sizeOf(cut.body) == 1;
  for (const auto& [bar, equation] : cut.equations) {
    if (state_[bar] != Progress::Unknown) {
      continue;
    }
    if (equation.kind == Balance::Kind::Moments) {
      step.say("truss.cut_moments"_phrase,
               {truss_->joints[equation.centre].name, nested(barItem(*truss_, bar))});
    } else if (isJoint) {
      usedAtJoints_.emplace(firstOf(cut.body), equation.kind);
    }
    solve(bar, equation, step);
  }
  lastCut_.emplace(cut.body, step);
  if (!isJoint) {
    spare_.emplace_back(cut.equations.back().second, "truss.check_cut"_phrase).first.body.flip();
  }
}

std::optional<TrussCut> TrussStatics::cutFor(Member bar, Way way) const {
  return cutThrough(*truss_, state_, bar, [&](const TrussBody& body) {
    const bool isJoint = std::min(sizeOf(body), body.size() - sizeOf(body)) == 1;
    const auto held = std::ranges::count_if(
        truss_->restraints, [&](const Restraint& each) { return body[truss_->jointOf(each.end)]; });
    return lastCut_ && lastCut_->first == body ? 0
                                               : loadsOn(body) + static_cast<std::size_t>(held) +
                                                     (2 * sizeOf(body) > body.size() ? 1 : 0) +
                                                     (isJoint && way == Way::Sections ? 150 : 0);
  });
}

void TrussStatics::findBar(Member bar, Way way, const OpenStep& user) {
  // Only the reactions that an equation names are needed.
  findReactions(loaded_->sheet.group());
  inspect();
  while (state_[bar] == Progress::Unknown) {
    const std::vector<JointIndex> joints = jointsLeadingTo(*truss_, state_, bar);
    const bool byJoints =
        !joints.empty() && (way == Way::Joints || (way == Way::Shortest && joints.size() == 1));
    std::optional<TrussCut> cut = byJoints ? std::nullopt : cutFor(bar, way);
    // A compound truss has no joint to start from until one cut has been made.
    for (Member other = 0; !cut && joints.empty() && other < truss_->bars.size(); ++other) {
      cut = state_[other] == Progress::Unknown ? cutFor(other, way) : std::nullopt;
    }
    if (cut) {
      takeCut(*cut);
    } else if (joints.empty()) {
      takeFromAllJoints(bar, loaded_->sheet.group().open(
                                 {"truss.bar_title"_phrase, {nested(barItem(*truss_, bar))}}));
    }
    for (const JointIndex joint : cut ? std::vector<JointIndex>() : joints) {
      takeJoint(joint);
    }
  }
  if (const auto found = found_.find(bar); found != found_.end()) {
    user.needs(found->second.step);
  }
}

Quantity TrussStatics::tension(Member bar, Way way, const OpenStep& user) {
  findBar(bar, way, user);
  const auto found = found_.find(bar);
  if (found == found_.end() || found->second.force.isNothing()) {
    const OpenStep step = found == found_.end() ? user : found->second.step;
    return step.define(labelOf(bar).name, dim::force, 0, Sense::Tension);
  }
  return use(bar, found->second.isBorrowed
                      ? user.open({"truss.bar_title"_phrase, {nested(barItem(*truss_, bar))}})
                      : user)
      .quantity();
}

Value TrussStatics::listedTension(Member bar, Way way, const OpenStep& user) {
  findReactions(user);
  inspect();
  user.needs(inspection_);
  findBar(bar, way, user);
  const auto found = found_.find(bar);
  usedSymmetry_ = usedSymmetry_ || (found != found_.end() && found->second.isBorrowed);
  return found == found_.end() ? Value() : found->second.force.evaluate();
}

} // namespace intrados
