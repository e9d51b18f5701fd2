#include "solver/model/supports/restraint.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/functions/trigonometry.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {
namespace {

struct HeldEnd {
  bool vertically = true;
  bool sideways = true;
  bool inTurning = false;
  /// The changes that have a value, gathered.
  EndChange stated;
};

HeldEnd presetEnd(ArchKind kind, Support end) {
  if (kind == ArchKind::Cantilever) {
    const bool held = end == Support::A;
    return {held, held, held};
  }
  return {.inTurning = kind == ArchKind::Fixed || kind == ArchKind::OneHinged};
}

void changeKind(HeldEnd& end, EndKind kind) {
  end.vertically = kind != EndKind::Free && kind != EndKind::VerticalGuide;
  end.sideways = kind == EndKind::Pin || kind == EndKind::Fixed || kind == EndKind::VerticalGuide;
  if (kind != EndKind::Roller) {
    end.inTurning = kind != EndKind::Pin && kind != EndKind::Free;
  }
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

void addEnd(Restraints& all, const HeldEnd& end, Support support, const Worksheet& sheet) {
  const auto add = [&](Restraint::Kind kind, bool rigid, const std::optional<Value>& spring,
                       Role stiffness) {
    if (spring) {
      all.push_back({{kind, support},
                     sheet.given(stiffness.sub(letterOf(support)), *spring,
                                 kind == Restraint::Kind::Turn ? dim::moment : dim::intensity)});
    } else if (rigid) {
      all.push_back({{kind, support}});
    }
  };
  add(Restraint::Kind::Vertical, end.vertically, end.stated.verticalSpring, "vertical_spring"_role);
  if (const auto& lean = end.stated.lean; lean && !lean->isZero()) {
    all.back().lean = sheet.given("lean"_role.sub(letterOf(support)), *lean, dim::angle);
  }
  add(Restraint::Kind::Horizontal, end.sideways, end.stated.sidewaysSpring, "spring"_role);
  add(Restraint::Kind::Turn, end.inTurning, end.stated.turningSpring, "turning_spring"_role);
}

} // namespace

const Restraint* restraintAt(const Restraints& restraints, Support end, Restraint::Kind kind) {
  const auto found =
      std::ranges::find_if(restraints, [&](const Restraint& each) { return each.is(kind, end); });
  return found == restraints.end() ? nullptr : &*found;
}

std::int64_t countAt(const Restraints& restraints, Support end) {
  return std::ranges::count_if(restraints, [&](const Restraint& each) {
    return each.end == end && each.kind != Restraint::Kind::Tie;
  });
}

Restraints restraintsOfEnds(const Problem& problem, const Worksheet& sheet) {
  std::vector<EndChange> changes = problem.ends;
  if (const auto& sliding = problem.slidingB) {
    changes.insert(
        changes.begin(),
        {.kind = EndKind::Roller, .sidewaysSpring = sliding->stiffness, .origin = sliding->origin});
  }
  const HeldEnd a = changedEnd(presetEnd(problem.kind, Support::A), Support::A, changes);
  HeldEnd b = presetEnd(problem.kind, Support::B);
  // A tie is there to take the thrust, so one end slides.
  b.sideways = b.sideways && !(problem.tie && (a.sideways || a.stated.sidewaysSpring));

  Restraints all;
  addEnd(all, a, Support::A, sheet);
  addEnd(all, changedEnd(b, Support::B, changes), Support::B, sheet);
  const auto isSpring = [](const Restraint& each) { return each.stiffness.has_value(); };
  if (std::ranges::count_if(all, isSpring) == 1) {
    Quantity& only = std::ranges::find_if(all, isSpring)->stiffness.value();
    only = sheet.given("spring"_role, only.value, only.dimension);
  }
  return all;
}

std::pair<SupportKind, SupportDetail> pictureOfEnd(const Restraints& restraints, Support end) {
  const Restraint* vertical = restraintAt(restraints, end, Restraint::Kind::Vertical);
  const Restraint* sideways = restraintAt(restraints, end, Restraint::Kind::Horizontal);
  const Restraint* turning = restraintAt(restraints, end, Restraint::Kind::Turn);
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

} // namespace intrados
