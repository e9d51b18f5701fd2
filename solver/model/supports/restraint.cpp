#include "solver/model/supports/restraint.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/functions/trigonometry.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {
namespace {

struct HeldEnd {
  bool vertically = false;
  bool sideways = false;
  bool inTurning = false;
  /// The changes that have a value, gathered.
  EndChange stated;
};

void changeKind(HeldEnd& end, EndKind kind) {
  end.vertically = kind != EndKind::Free && kind != EndKind::VerticalGuide;
  end.sideways = kind == EndKind::Pin || kind == EndKind::Fixed || kind == EndKind::VerticalGuide;
  if (kind != EndKind::Roller) {
    end.inTurning = kind != EndKind::Pin && kind != EndKind::Free;
  }
}

HeldEnd heldAs(EndKind kind) {
  HeldEnd end;
  changeKind(end, kind);
  return end;
}

void requireSound(const EndChange& change) {
  for (const auto& spring : {change.sidewaysSpring, change.verticalSpring, change.turningSpring}) {
    if (spring) {
      requirePositive(*spring, "what.stiffness"_phrase);
    }
  }
  if (change.lean && (knownSign(Value::pi() / 2 - *change.lean).value_or(1) <= 0 ||
                      knownSign(Value::pi() / 2 + *change.lean).value_or(1) <= 0)) {
    throw Refused("support.too_steep"_phrase);
  }
}

HeldEnd changedEnd(HeldEnd end, Support support, std::vector<EndChange> changes) {
  std::erase_if(changes, [&](const EndChange& change) { return change.support != support; });
  // A roller only lets the end slide, so it comes last whatever order they were stated in.
  std::ranges::stable_partition(
      changes, [](const EndChange& change) { return change.kind != EndKind::Roller; });
  for (const EndChange& change : changes) {
    blaming(change.origin, [&] { requireSound(change); });
    if (change.kind) {
      changeKind(end, *change.kind);
    }
    for (const auto part : {&EndChange::lean, &EndChange::sidewaysSpring,
                            &EndChange::verticalSpring, &EndChange::turningSpring}) {
      end.stated.*part = change.*part ? change.*part : end.stated.*part;
    }
    if (end.stated.lean && (end.stated.sidewaysSpring || end.stated.verticalSpring)) {
      throw Refused("support.spring_on_slope"_phrase, change.origin);
    }
  }
  return end;
}

Restraint supportOf(const Axis& axis, Reaction which) { return {which, {actionOf(axis, which)}}; }

void addEnd(Restraints& all, const HeldEnd& end, Support support, const Axis& axis,
            const Worksheet& sheet) {
  const auto add = [&](Reaction::Kind kind, bool rigid, const std::optional<Value>& spring,
                       Role stiffness) {
    if (spring || rigid) {
      all.push_back(supportOf(axis, {kind, support}));
    }
    if (spring) {
      all.back().stiffness =
          sheet.given(stiffness.sub(letterOf(support)), *spring,
                      kind == Reaction::Kind::Turn ? dim::moment : dim::intensity);
    }
  };
  add(Reaction::Kind::Vertical, end.vertically, end.stated.verticalSpring, "vertical_spring"_role);
  if (const auto& lean = end.stated.lean; lean && !lean->isZero()) {
    all.back().lean = sheet.given("lean"_role.sub(letterOf(support)), *lean, dim::angle);
    all.back().actions[0].force.x = support == Support::A ? tan(*lean) : -tan(*lean);
  }
  add(Reaction::Kind::Horizontal, end.sideways, end.stated.sidewaysSpring, "spring"_role);
  add(Reaction::Kind::Turn, end.inTurning, end.stated.turningSpring, "turning_spring"_role);
}

} // namespace

Action actionOf(const Axis& axis, Reaction which) {
  const int inward = which.end == Support::A ? 1 : -1;
  Action unit{which.end == Support::A ? axis.a() : axis.b(), {}, {}};
  if (which.kind == Reaction::Kind::Vertical) {
    unit.force.y = 1;
  } else if (which.kind == Reaction::Kind::Horizontal) {
    unit.force.x = inward;
  } else {
    unit.couple = -inward;
  }
  return unit;
}

const Restraint* restraintOf(const Restraints& restraints, Reaction which) {
  const auto found = std::find(restraints.begin(), restraints.end(), which);
  return found == restraints.end() ? nullptr : &*found;
}

bool includes(const Restraints& restraints, std::span<const Reaction> wanted) {
  return std::ranges::all_of(wanted, [&](Reaction which) {
    const Restraint* restraint = restraintOf(restraints, which);
    return restraint != nullptr && !restraint->lean;
  });
}

std::int64_t countAt(const Restraints& restraints, Support end) {
  return std::ranges::count_if(restraints, [&](Reaction each) { return each.actsAt(end); });
}

const Restraint* thrustOnBeam(const Restraints& restraints) {
  if (restraints.size() != pinAndRoller.size() + 1 || !includes(restraints, pinAndRoller)) {
    return nullptr;
  }
  const Restraint* tie = restraintOf(restraints, tieForce);
  return tie != nullptr && tie->actions[0].force.y.isZero() ? tie
                                                            : restraintOf(restraints, inwardB);
}

Restraints restraintsOfBeam(const Axis& axis) {
  return {supportOf(axis, verticalA), supportOf(axis, inwardA), supportOf(axis, verticalB)};
}

Restraints restraintsOfEnds(const Layout& layout, const Axis& axis, const Worksheet& sheet) {
  const HeldEnd a = changedEnd(heldAs(layout.named->a), Support::A, layout.ends);
  HeldEnd b = heldAs(layout.named->b);
  // A tie is there to take the thrust, so one end slides.
  b.sideways = b.sideways && !(layout.tie && (a.sideways || a.stated.sidewaysSpring));

  Restraints all;
  addEnd(all, a, Support::A, axis, sheet);
  addEnd(all, changedEnd(b, Support::B, layout.ends), Support::B, axis, sheet);
  const auto isSpring = [](const Restraint& each) { return each.stiffness.has_value(); };
  if (std::ranges::count_if(all, isSpring) == 1) {
    Quantity& only = std::ranges::find_if(all, isSpring)->stiffness.value();
    only = sheet.given("spring"_role, only.value, only.dimension);
  }
  return all;
}

std::pair<SupportKind, SupportDetail> pictureOfEnd(const Restraints& restraints, Support end) {
  const Restraint* vertical = restraintOf(restraints, verticalAt(end));
  const Restraint* sideways = restraintOf(restraints, inwardAt(end));
  const Restraint* turning = restraintOf(restraints, momentAt(end));
  const auto isRigid = [](const Restraint* each) { return each != nullptr && !each->stiffness; };
  const auto isSpring = [](const Restraint* each) { return each != nullptr && each->stiffness; };
  const int inward = end == Support::A ? 1 : -1;
  SupportDetail detail{.sidewaysSpring = isSpring(sideways),
                       .verticalSpring = isSpring(vertical),
                       .turningSpring = isSpring(turning)};
  if (isRigid(vertical) && isRigid(sideways)) {
    return {isRigid(turning) ? SupportKind::Fixed : SupportKind::Pin, detail};
  }
  if (isRigid(sideways)) {
    detail.bearing = {inward, 0};
  } else if (!isRigid(vertical)) {
    detail.bearing = {};
  } else if (const auto& lean = vertical->lean) {
    detail.bearing = {inward * sin(lean->value), cos(lean->value)};
  }
  if (isRigid(turning)) {
    return {SupportKind::Guide, detail};
  }
  if (vertical == nullptr && sideways == nullptr && turning == nullptr) {
    return {SupportKind::Free, detail};
  }
  return {detail.sidewaysSpring || detail.bearing == Point() ? SupportKind::Spring
                                                             : SupportKind::Roller,
          detail};
}

void stateEnd(const Restraints& restraints, Support end, std::vector<Remark>& sentences) {
  const auto [kind, detail] = pictureOfEnd(restraints, end);
  const Name letter = letterOf(end);
  const Restraint* vertical = restraintOf(restraints, verticalAt(end));
  const bool guided = kind == SupportKind::Guide;
  if (kind == SupportKind::Pin || kind == SupportKind::Fixed || kind == SupportKind::Free) {
    sentences.push_back({kind == SupportKind::Pin     ? "end.pinned"_phrase
                         : kind == SupportKind::Fixed ? "end.fixed"_phrase
                                                      : "end.free"_phrase,
                         {letter}});
  } else if (vertical != nullptr && vertical->lean) {
    sentences.push_back({guided ? "end.inclined_guide"_phrase : "end.inclined_roller"_phrase,
                         {letter, *vertical->lean}});
  } else if (detail.bearing == Point()) {
    sentences.push_back({guided ? "end.only_clamped"_phrase : "end.only_springs"_phrase, {letter}});
  } else if (detail.bearing.x.isZero()) {
    sentences.push_back({guided ? "end.horizontal_guide"_phrase : "end.roller"_phrase, {letter}});
  } else {
    sentences.push_back(
        {guided ? "end.vertical_guide"_phrase : "end.wall_roller"_phrase, {letter}});
  }
  for (const Restraint& each : restraints) {
    if (each.end == end && each.stiffness) {
      sentences.push_back({each.kind == Reaction::Kind::Turn       ? "end.turning_spring"_phrase
                           : each.kind == Reaction::Kind::Vertical ? "end.vertical_spring"_phrase
                                                                   : "end.sideways_spring"_phrase,
                           {letter, *each.stiffness}});
    }
  }
}

} // namespace intrados
