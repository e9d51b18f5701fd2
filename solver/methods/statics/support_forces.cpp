#include "solver/methods/statics/support_forces.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/model/scalar_kind.hpp"

namespace intrados {
namespace {

Formula thrustOf(const Structure& structure, const Reactions& reactions) {
  if (structure.tie) {
    return reactions.tie;
  }
  if (reactions.inwardA.evaluate() != reactions.inwardB.evaluate()) {
    throw Refused("ask.two_thrusts"_phrase);
  }
  return structure.geometry.hangs ? -reactions.inwardA : reactions.inwardA;
}

/// The angle above the inward horizontal, in the quadrant that the signs call for.
Formula angleOf(const Formula& up, const Formula& inward) {
  const Formula halfTurn(Value::pi(), dim::angle);
  const int across = sign(inward.evaluate());
  if (across > 0) {
    return atan(up / inward);
  }
  const int upward = sign(up.evaluate());
  if (across == 0) {
    return signedConstant(upward * Value::pi() / 2, dim::angle);
  }
  return upward < 0 ? atan(up / inward) - halfTurn : halfTurn + atan(up / inward);
}

} // namespace

bool isSupportForce(Scalar scalar) {
  return kindOf(scalar) == ScalarKind::Reaction || kindOf(scalar) == ScalarKind::Resultant;
}

Formula reactionNamed(const Structure& structure, const Reactions& reactions, Scalar scalar) {
  switch (scalar) {
  case Scalar::VerticalA:
    return reactions.verticalA;
  case Scalar::VerticalB:
    return reactions.verticalB;
  case Scalar::HorizontalA:
    return reactions.inwardA;
  case Scalar::HorizontalB:
    return reactions.inwardB;
  case Scalar::MomentA:
    return reactions.momentA;
  case Scalar::MomentB:
    return reactions.momentB;
  case Scalar::TieForce:
    if (!structure.tie) {
      throw Refused("ask.no_tie"_phrase);
    }
    return reactions.tie;
  case Scalar::Thrust:
    return thrustOf(structure, reactions);
  default:
    throw Refused("ask.not_linear"_phrase);
  }
}

ForceLabel reactionLabel(const Structure& structure, Scalar scalar) {
  switch (scalar) {
  case Scalar::VerticalA:
  case Scalar::VerticalB:
    return {scalar == Scalar::VerticalA ? "V_A" : "V_B", dim::force, Sense::Upward};
  case Scalar::HorizontalA:
  case Scalar::HorizontalB:
    return {scalar == Scalar::HorizontalA ? "H_A" : "H_B", dim::force, Sense::Inward};
  case Scalar::MomentA:
  case Scalar::MomentB:
    return {scalar == Scalar::MomentA ? "M_A" : "M_B", dim::moment, Sense::Sagging};
  case Scalar::Thrust:
  case Scalar::TieForce:
    return {structure.tie ? "T" : "H", dim::force,
            structure.tie || structure.geometry.hangs ? Sense::Tension : Sense::Inward};
  default:
    throw Refused("ask.not_linear"_phrase);
  }
}

Answer SupportForces::find(Scalar scalar, const Page& user) {
  const Query query{{scalar}};
  if (kindOf(scalar) == ScalarKind::Resultant) {
    return {query, resultant(scalar, user)};
  }
  const Formula reaction = reactionNamed(arch_->structure, arch_->system(user).reactions, scalar);
  const ForceLabel label = reactionLabel(arch_->structure, scalar);
  if (reaction.kind() == Formula::Kind::Named) {
    return {query, reaction.quantity(), label.sense};
  }
  const Page page = user.open({"reaction.title"_phrase, {label.name}});
  page.say(reaction.isNothing() ? "reaction.none"_phrase : "reaction.outward"_phrase, {label.name});
  return {query, page.define(label.name, label.dimension, reaction, label.sense), label.sense};
}

Quantity SupportForces::resultant(Scalar scalar, const Page& user) {
  const Page page = resultantsPage_.get(user, [&](const Page& group) {
    arch_->system(group);
    const Page opened = group.open("resultant.title"_phrase);
    opened.say("resultant.method"_phrase);
    return opened;
  });
  const Reactions& reactions = arch_->system(user).reactions;
  const bool atA = scalar == Scalar::ResultantA || scalar == Scalar::AngleA;
  const Formula& up = atA ? reactions.verticalA : reactions.verticalB;
  const Formula& inward = atA ? reactions.inwardA : reactions.inwardB;
  Resultant& known = resultants_.at(atA ? 0 : 1);
  const bool wantsSize = scalar == Scalar::ResultantA || scalar == Scalar::ResultantB;
  std::optional<Quantity>& result = wantsSize ? known.size : known.angle;
  if (!result && wantsSize) {
    const bool plainlyUp = inward.isNothing() && knownSign(up.evaluate()).value_or(-1) >= 0;
    const Formula squares =
        square(up) + (inward.isNothing() ? inward : square(unsignedPart(inward)));
    result =
        page.define(Name("R").sub(atA ? "A" : "B"), dim::force, plainlyUp ? up : sqrt(squares));
  } else if (!result) {
    result = page.define(Name("gamma").sub(atA ? "A" : "B"), dim::angle, angleOf(up, inward));
  }
  return *result;
}

void SupportForces::showAlongChord(const Page& user) {
  chord_.get(user, [&](const Page& group) {
    const Structure& structure = arch_->structure;
    const Reactions& reactions = arch_->system(group).reactions;
    const Page page = group.open("chord.title"_phrase);
    const bool oneThrust = reactions.inwardA.evaluate() == reactions.inwardB.evaluate();
    page.say(oneThrust ? "chord.attached_beam"_phrase : "chord.components"_phrase);
    const Formula tilt =
        page.define("psi", dim::angle, atan(structure.levelOfB() / structure.span()));
    page.define(oneThrust ? "Z" : "Z_A", dim::force, reactions.inwardA / cos(tilt), Sense::Inward);
    if (!oneThrust) {
      page.define("Z_B", dim::force, reactions.inwardB / cos(tilt), Sense::Inward);
    }
    page.define(Name("V_A").primed(), dim::force,
                reactions.verticalA - reactions.inwardA * tan(tilt), Sense::Upward);
    page.define(Name("V_B").primed(), dim::force,
                reactions.verticalB + reactions.inwardB * tan(tilt), Sense::Upward);
    return true;
  });
}

Findings SupportForces::findAll(const Page& user) {
  const Structure& structure = arch_->structure;
  const Reactions& reactions = arch_->system(user).reactions;
  std::vector<Scalar> scalars{Scalar::VerticalA, Scalar::VerticalB};
  if (structure.holdsB && reactions.inwardA.evaluate() == reactions.inwardB.evaluate()) {
    scalars.push_back(Scalar::Thrust);
  } else if (structure.holdsB) {
    scalars.insert(scalars.end(), {Scalar::HorizontalA, Scalar::HorizontalB});
  } else if (!reactions.inwardA.isNothing()) {
    scalars.push_back(Scalar::HorizontalA);
  }
  if (structure.tie) {
    scalars.push_back(Scalar::TieForce);
  }
  if (structure.fixedEnds) {
    scalars.insert(scalars.end(), {Scalar::MomentA, Scalar::MomentB});
  }
  // In symbols a resultant is a long root that tells nothing; it is given when asked for by name.
  const bool numeric =
      reactions.verticalA.evaluate().isNumeric() && reactions.verticalB.evaluate().isNumeric() &&
      reactions.inwardA.evaluate().isNumeric() && reactions.inwardB.evaluate().isNumeric();
  const bool inclined =
      numeric && structure.holdsB && !structure.girder && !reactions.inwardA.evaluate().isZero();
  if (inclined && structure.geometry.hangs) {
    scalars.insert(scalars.end(), {Scalar::ResultantA, Scalar::ResultantB});
  } else if (inclined) {
    scalars.insert(scalars.end(),
                   {Scalar::ResultantA, Scalar::AngleA, Scalar::ResultantB, Scalar::AngleB});
  }
  Findings findings;
  for (const Scalar scalar : scalars) {
    findings.scalars.push_back(find(scalar, user));
  }
  if (structure.girder) {
    findings.remarks =
        hangers_.get(user, [&](const Page& group) { return workHangers(*arch_, group); });
  } else if (structure.holdsB && structure.indeterminacy() == 0 && !structure.geometry.hangs &&
             !structure.heightOfB().isZero()) {
    showAlongChord(user);
  }
  return findings;
}

} // namespace intrados
