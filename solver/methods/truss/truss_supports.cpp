#include "solver/methods/truss/truss_supports.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <optional>
#include <vector>

namespace intrados {

bool TrussSupports::isPushedSideways() const {
  Value sum;
  for (const JointLoad& load : loaded_->loads) {
    sum += load.right.evaluate();
  }
  return !sum.isZero();
}

std::vector<Scalar> TrussSupports::reactionsToList() const {
  std::vector<Scalar> scalars{Scalar::VerticalA, Scalar::VerticalB};
  if (includes(truss_->restraints, twoPins) && !isPushedSideways()) {
    scalars.push_back(Scalar::Thrust);
    return scalars;
  }
  const bool isBeam = truss_->restraints.size() == 3 && includes(truss_->restraints, pinAndRoller);
  for (const Support end : {Support::A, Support::B}) {
    const Restraint* vertical = restraintOf(truss_->restraints, verticalAt(end));
    if ((truss_->memberOf(inwardAt(end)) && (!isBeam || isPushedSideways())) ||
        (vertical != nullptr && vertical->lean)) {
      scalars.push_back(end == Support::A ? Scalar::HorizontalA : Scalar::HorizontalB);
    }
  }
  return scalars;
}

std::optional<Member> TrussSupports::memberOf(Scalar scalar) const {
  const std::optional<Member> tie =
      truss_->barBetween(truss_->jointOf(Support::A), truss_->jointOf(Support::B));
  switch (scalar) {
  case Scalar::VerticalA:
    return truss_->memberOf(verticalA);
  case Scalar::VerticalB:
    return truss_->memberOf(verticalB);
  case Scalar::HorizontalA:
    return truss_->memberOf(inwardA);
  case Scalar::HorizontalB:
    return truss_->memberOf(inwardB);
  case Scalar::Thrust:
    if (tie && includes(truss_->restraints, twoPins)) {
      throw Refused("ask.shared_thrust"_phrase);
    }
    if (tie && !truss_->joints[truss_->jointOf(Support::B)].at.y.isZero()) {
      throw Refused("truss.sloping_tie"_phrase);
    }
    return tie                         ? tie
           : truss_->memberOf(inwardA) ? truss_->memberOf(inwardA)
                                       : truss_->memberOf(inwardB);
  case Scalar::TieForce:
    if (!tie) {
      throw Refused("truss.no_tie"_phrase);
    }
    return tie;
  default:
    throw Refused("ask.not_of_truss"_phrase);
  }
}

Formula TrussSupports::component(Reaction which, const OpenStep& user) {
  if (const std::optional<Member> member = truss_->memberOf(which)) {
    Formula force = forces_->reaction(*member, user);
    check_->force(*member, force.evaluate());
    return force;
  }
  const Restraint* vertical = restraintOf(truss_->restraints, verticalAt(which.end));
  return vertical != nullptr && vertical->lean
             ? component(verticalAt(which.end), user) * tan(Formula(*vertical->lean))
             : Formula();
}

Answer TrussSupports::reaction(Scalar scalar, const OpenStep& user) {
  if (const std::optional<Member> member = memberOf(scalar); member && truss_->isBar(*member)) {
    const Quantity tension = forces_->tension(*member, user);
    check_->force(*member, tension.value);
    return {.quantity = tension, .sense = Sense::Tension};
  }
  if (scalar == Scalar::Thrust && isPushedSideways()) {
    throw Refused("ask.two_thrusts"_phrase);
  }
  const Support end =
      scalar == Scalar::VerticalB || scalar == Scalar::HorizontalB ? Support::B : Support::A;
  const Formula force = component(
      scalar == Scalar::VerticalA || scalar == Scalar::VerticalB ? verticalAt(end) : inwardAt(end),
      user);
  const ScalarEntry& entry = entryOf(scalar);
  if (force.kind() == Formula::Kind::Named) {
    return {.quantity = force.quantity(), .sense = entry.sense};
  }
  const OpenStep step = user.open({"reaction.title"_phrase, {entry.name}});
  if (force.isNothing()) {
    step.say("truss.no_reaction"_phrase);
  } else {
    step.say(
        "equilibrium.leans"_phrase,
        {Name(letterOf(end)), restraintOf(truss_->restraints, verticalAt(end))->lean.value().name});
  }
  return {.quantity = step.define(entry.name, dim::force, force, entry.sense),
          .sense = entry.sense};
}

Quantity TrussSupports::resultant(Scalar scalar, const OpenStep& user) {
  const Support end =
      scalar == Scalar::ResultantA || scalar == Scalar::AngleA ? Support::A : Support::B;
  const Formula up = component(verticalAt(end), user);
  const Formula inward = component(inwardAt(end), user);
  const OpenStep step = resultants_.get(user, [](const OpenStep& group) {
    const OpenStep opened = group.open("resultant.title"_phrase);
    opened.say("resultant.method"_phrase);
    return opened;
  });
  const ScalarEntry& entry = entryOf(scalar);
  if (entry.dimension == dim::angle) {
    step.say("resultant.angle"_phrase);
  }
  return step.define(entry.name, entry.dimension,
                     entry.dimension == dim::angle ? angleOf(up, inward)
                                                   : sqrt(squared(up) + squared(inward)));
}

/// From the part that holds A. Just right of the hinge, any load on the hinge is on that part.
TrussSupports::Halves TrussSupports::halves() const {
  const auto namedC = std::ranges::find(truss_->joints, Name("C"), &Truss::Joint::name);
  const JointIndex pin =
      truss_->hinge.value_or(static_cast<JointIndex>(namedC - truss_->joints.begin()));
  // With no bar left out, and then with each in turn as the tie.
  for (Member tie = truss_->bars.size() + 1; pin < truss_->joints.size() && tie-- > 0;) {
    Halves found{pin,
                 truss_->reachedFrom(
                     truss_->jointOf(Support::A),
                     [&](Member bar) { return bar != tie && !truss_->isRedundant(bar); }, pin)};
    for (Member bar = 0; bar < truss_->bars.size(); ++bar) {
      const auto& ends = truss_->bars[bar];
      if (found.left[ends.from] != found.left[ends.to] && ends.from != pin && ends.to != pin) {
        found.ties.push_back(bar);
      }
    }
    if (!found.left[truss_->jointOf(Support::B)]) {
      return found;
    }
  }
  throw Refused("truss.no_hinge"_phrase);
}

Quantity TrussSupports::inHinge(Scalar scalar, Side side, bool twoSided, const OpenStep& user) {
  const Halves parts = halves();
  const Formula up = component(verticalA, user);
  const Formula inward = component(inwardA, user);
  const std::vector<Quantity> pulls =
      mapped(parts.ties, [&](Member tie) { return forces_->tension(tie, user); });
  const OpenStep step = hinge_.get(user, [&](const OpenStep& group) {
    const OpenStep opened = group.open("hinge_force.title"_phrase);
    opened.needs(loaded_->loadWorking);
    const bool isLoaded = loaded_->onJoints(loaded_->loads)[parts.pin] != Point();
    opened.say(isLoaded ? "truss.hinge_force"_phrase : "truss.hinge_part"_phrase);
    return opened;
  });
  const Name name = entryOf(scalar).name.sub(twoSided ? sideSubscript(side) : "");
  if (scalar == Scalar::HingeResultant) {
    const Quantity across = inHinge(Scalar::HingeHorizontal, side, twoSided, user);
    return step.define(
        name, dim::force,
        sqrt(square(across) + square(inHinge(Scalar::HingeVertical, side, twoSided, user))));
  }
  const bool isVertical = scalar == Scalar::HingeVertical;
  TrussEquation equation{parts.left,
                         isVertical ? Balance::Kind::Vertical : Balance::Kind::Horizontal};
  equation.body[parts.pin] = side == Side::Right;
  Formula sum = (isVertical ? up : inward) + forces_->terms().sumOf(loaded_->loads, equation, step);
  for (std::size_t index = 0; index < pulls.size(); ++index) {
    const auto& ends = truss_->bars[parts.ties[index]];
    sum = sum + pulls[index] * forces_->terms().factorOf(
                                   parts.ties[index], parts.left[ends.from] ? ends.from : ends.to,
                                   equation, step);
  }
  return step.define(name, dim::force, positiveFirst(isVertical ? negated(sum) : sum),
                     side == Side::Left ? entryOf(scalar).sense : Sense::None,
                     Balance{equation.kind});
}

std::vector<Answer> TrussSupports::inHinge(const Effect& effect, const OpenStep& user) {
  const Point onHinge = loaded_->onJoints(loaded_->loads)[halves().pin];
  const bool twoSided = (effect.scalar != Scalar::HingeVertical && !onHinge.x.isZero()) ||
                        (effect.scalar != Scalar::HingeHorizontal && !onHinge.y.isZero());
  const auto answer = [&](std::optional<Side> side) -> Answer {
    return {
        {{effect.scalar, {}, side}},
        inHinge(effect.scalar, twoSided ? side.value_or(Side::Left) : Side::Left, twoSided, user),
        entryOf(effect.scalar).sense};
  };
  return twoSided && !effect.side ? std::vector{answer(Side::Left), answer(Side::Right)}
                                  : std::vector{answer(effect.side)};
}

} // namespace intrados
