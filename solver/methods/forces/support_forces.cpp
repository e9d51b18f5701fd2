#include "solver/methods/forces/support_forces.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/model/scalar_kind.hpp"

namespace intrados {
namespace {

Formula thrustOf(const Structure& structure, const Reactions& reactions) {
  if (structure.tie && structure.holds(twoPins)) {
    throw Refused("ask.shared_thrust"_phrase);
  }
  if (structure.tie) {
    return reactions[tieForce] * structure.tie->cosine;
  }
  if (reactions[inwardA].evaluate() != reactions[inwardB].evaluate()) {
    throw Refused("ask.two_thrusts"_phrase);
  }
  return structure.kind->turned(reactions[inwardA]);
}

} // namespace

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

bool isSupportForce(Scalar scalar) {
  return kindOf(scalar) == ScalarKind::Reaction || kindOf(scalar) == ScalarKind::Resultant;
}

Formula reactionNamed(const Structure& structure, const Reactions& reactions, Scalar scalar) {
  switch (scalar) {
  case Scalar::VerticalA:
    return reactions[verticalA];
  case Scalar::VerticalB:
    return reactions[verticalB];
  case Scalar::HorizontalA:
    return reactions[inwardA];
  case Scalar::HorizontalB:
    return reactions[inwardB];
  case Scalar::MomentA:
    return reactions[momentA];
  case Scalar::MomentB:
    return reactions[momentB];
  case Scalar::TieForce:
    if (!structure.tie) {
      throw Refused("ask.no_tie"_phrase);
    }
    return reactions[tieForce];
  case Scalar::Thrust:
    return thrustOf(structure, reactions);
  case Scalar::HangerForce:
  case Scalar::HangerLoad:
    return inHangers(structure, scalar, -reactions[inwardA],
                     structure.dimensions.sheet().scratch());
  default:
    throw Refused("ask.not_linear"_phrase);
  }
}

ForceLabel reactionLabel(const Structure& structure, Scalar scalar) {
  switch (scalar) {
  case Scalar::VerticalA:
  case Scalar::VerticalB:
    return {scalar == Scalar::VerticalA ? "vertical"_role.sub("A") : "vertical"_role.sub("B"),
            dim::force, Sense::Upward};
  case Scalar::HorizontalA:
  case Scalar::HorizontalB:
    return {scalar == Scalar::HorizontalA ? "thrust"_role.sub("A") : "thrust"_role.sub("B"),
            dim::force, Sense::Inward};
  case Scalar::MomentA:
  case Scalar::MomentB:
    return {scalar == Scalar::MomentA ? "moment"_role.sub("A") : "moment"_role.sub("B"),
            dim::moment, Sense::Sagging};
  case Scalar::HangerForce:
    return {"hanger_force"_role, dim::force, Sense::Tension};
  case Scalar::HangerLoad:
    return {"hanger_load"_role, dim::intensity};
  case Scalar::Thrust:
  case Scalar::TieForce:
    if (!structure.tie) {
      return {"thrust"_role, dim::force, structure.kind->thrustSense};
    }
    return {scalar == Scalar::TieForce || structure.tie->isLevel() ? "tie_force"_role
                                                                   : "thrust"_role,
            dim::force, Sense::Tension};
  default:
    throw Refused("ask.not_linear"_phrase);
  }
}

Answer SupportForces::find(Scalar scalar, const Page& user) {
  const Query query{{scalar}};
  if (kindOf(scalar) == ScalarKind::Resultant) {
    return {query, resultant(scalar, user)};
  }
  const Formula reaction =
      reactionNamed(loaded_->structure, loaded_->system(user).reactions, scalar);
  const ForceLabel label = reactionLabel(loaded_->structure, scalar);
  if (reaction.kind() == Formula::Kind::Named) {
    return {query, reaction.quantity(), label.sense};
  }
  const Page page = user.open({"reaction.title"_phrase, {label.name}});
  page.say(reaction.isNothing()     ? "reaction.none"_phrase
           : loaded_->structure.tie ? "reaction.level_part"_phrase
                                    : "reaction.outward"_phrase,
           {label.name});
  return {query, page.define(label.name, label.dimension, reaction, label.sense), label.sense};
}

Quantity SupportForces::resultant(Scalar scalar, const Page& user) {
  const Page page = resultantsPage_.get(user, [&](const Page& group) {
    loaded_->system(group);
    const Page opened = group.open("resultant.title"_phrase);
    opened.say(loaded_->structure.kind->word("resultant.method"_phrase));
    return opened;
  });
  const Reactions& reactions = loaded_->system(user).reactions;
  const bool atA = scalar == Scalar::ResultantA || scalar == Scalar::AngleA;
  const Formula& up = atA ? reactions[verticalA] : reactions[verticalB];
  const Formula& inward = atA ? reactions[inwardA] : reactions[inwardB];
  Resultant& known = resultants_.at(atA ? 0 : 1);
  const bool wantsSize = scalar == Scalar::ResultantA || scalar == Scalar::ResultantB;
  std::optional<Quantity>& result = wantsSize ? known.size : known.angle;
  if (!result && wantsSize) {
    const bool plainlyUp = inward.isNothing() && knownSign(up.evaluate()).value_or(-1) >= 0;
    const Formula squares =
        square(up) + (inward.isNothing() ? inward : square(unsignedPart(inward)));
    result = page.define("reaction"_role.sub(atA ? "A" : "B"), dim::force,
                         plainlyUp ? up : sqrt(squares));
  } else if (!result) {
    result =
        page.define("reaction_angle"_role.sub(atA ? "A" : "B"), dim::angle, angleOf(up, inward));
  }
  return *result;
}

std::optional<Quantity> SupportForces::knownResultant(Support support) const {
  return resultants_.at(support == Support::A ? 0 : 1).size;
}

Findings SupportForces::findAll(const Page& user) {
  const Structure& structure = loaded_->structure;
  const Reactions& reactions = loaded_->system(user).reactions;
  std::vector<Scalar> scalars;
  const auto list = [&](bool present, Scalar scalar) {
    if (present) {
      scalars.push_back(scalar);
    }
  };
  using enum Reaction::Kind;
  const bool oneThrust = structure.holds(twoPins) && !structure.tie &&
                         reactions[inwardA].evaluate() == reactions[inwardB].evaluate();
  list(structure.holds(verticalA), Scalar::VerticalA);
  list(structure.holds(verticalB), Scalar::VerticalB);
  list(oneThrust, Scalar::Thrust);
  list(!oneThrust && (structure.holds(twoPins) || !reactions[inwardA].isNothing()),
       Scalar::HorizontalA);
  list(!oneThrust && (structure.holds(twoPins) || !reactions[inwardB].isNothing()),
       Scalar::HorizontalB);
  list(structure.tie.has_value(), Scalar::TieForce);
  list(structure.holds(momentA), Scalar::MomentA);
  list(structure.holds(momentB), Scalar::MomentB);
  // In symbols a resultant is a long root that tells nothing; it is given when asked for by name.
  const bool numeric =
      reactions[verticalA].evaluate().isNumeric() && reactions[verticalB].evaluate().isNumeric() &&
      reactions[inwardA].evaluate().isNumeric() && reactions[inwardB].evaluate().isNumeric();
  if (numeric && (structure.holds(twoPins) || structure.leans()) &&
      !reactions[inwardA].evaluate().isZero()) {
    scalars.insert(scalars.end(), structure.kind->resultants.begin(),
                   structure.kind->resultants.end());
  }
  Findings findings;
  for (const Scalar scalar : scalars) {
    findings.scalars.push_back(find(scalar, user));
  }

  return findings;
}

} // namespace intrados
