#include "solver/methods/forces/support_forces.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados {
namespace {

constexpr auto reactionResults =
    std::to_array<std::pair<Reaction, Scalar>>({{verticalA, Scalar::VerticalA},
                                                {verticalB, Scalar::VerticalB},
                                                {inwardA, Scalar::HorizontalA},
                                                {inwardB, Scalar::HorizontalB},
                                                {tieForce, Scalar::TieForce},
                                                {momentA, Scalar::MomentA},
                                                {momentB, Scalar::MomentB}});

/// Refuses a scalar that is no single reaction.
Reaction reactionOf(Scalar scalar) {
  const auto* const row =
      std::ranges::find(reactionResults, scalar, &std::pair<Reaction, Scalar>::second);
  if (row == reactionResults.end()) {
    throw Refused("ask.not_linear"_phrase);
  }
  return row->first;
}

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

bool isAngle(Scalar scalar) { return scalar == Scalar::AngleA || scalar == Scalar::AngleB; }

/// Its size or its angle.
Formula resultantOf(const Reactions& reactions, Scalar scalar) {
  const Support end =
      scalar == Scalar::ResultantA || scalar == Scalar::AngleA ? Support::A : Support::B;
  const Formula& up = reactions[verticalAt(end)];
  const Formula& inward = reactions[inwardAt(end)];
  if (isAngle(scalar)) {
    return angleOf(up, inward);
  }
  const bool plainlyUp = inward.isNothing() && knownSign(up.evaluate()).value_or(-1) >= 0;
  return plainlyUp ? up : sqrt(square(up) + squared(inward));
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
  if (scalar == Scalar::TieForce && !structure.tie) {
    throw Refused("ask.no_tie"_phrase);
  }
  if (isOfHangers(scalar)) {
    return inHangers(structure, scalar, -reactions[inwardA],
                     structure.dimensions.sheet().scratch());
  }
  return scalar == Scalar::Thrust ? thrustOf(structure, reactions) : reactions[reactionOf(scalar)];
}

Answer SupportForces::find(Scalar scalar, const OpenStep& user) {
  const Query query{{scalar}};
  if (kindOf(scalar) == ScalarKind::Resultant) {
    return {query, resultant(scalar, user)};
  }
  const Formula reaction =
      reactionNamed(loaded_->structure, loaded_->system(user).reactions, scalar);
  const ForceLabel label = labelOf(loaded_->structure, scalar);
  if (reaction.kind() == Formula::Kind::Named) {
    return {query, reaction.quantity(), label.sense};
  }
  const OpenStep step = user.open({"reaction.title"_phrase, {label.name}});
  step.say(reaction.isNothing()     ? "reaction.none"_phrase
           : loaded_->structure.tie ? "reaction.level_part"_phrase
                                    : "reaction.outward"_phrase,
           {label.name});
  return {query, step.define(label.name, label.dimension, reaction, label.sense), label.sense};
}

Quantity SupportForces::workResultant(Scalar scalar, const OpenStep& step) const {
  const Formula formula = resultantOf(loaded_->system(step).reactions, scalar);
  if (isAngle(scalar)) {
    step.say("resultant.angle"_phrase);
  }
  return step.define(entryOf(scalar).name, isAngle(scalar) ? dim::angle : dim::force, formula);
}

Quantity SupportForces::resultant(Scalar scalar, const OpenStep& user) {
  const OpenStep step = resultantsStep_.get(user, [&](const OpenStep& group) {
    const OpenStep opened = group.open("resultant.title"_phrase);
    opened.say(loaded_->structure.kind->word("resultant.method"_phrase));
    return opened;
  });
  if (!resultants_.contains(scalar)) {
    resultants_.emplace(scalar, workResultant(scalar, step));
  }
  return resultants_.at(scalar);
}

std::optional<Quantity> SupportForces::knownResultant(Support support) const {
  const auto known =
      resultants_.find(support == Support::A ? Scalar::ResultantA : Scalar::ResultantB);
  return known == resultants_.end() ? std::nullopt : std::optional(known->second);
}

Findings SupportForces::findAll(const OpenStep& user) {
  const Structure& structure = loaded_->structure;
  const Reactions& reactions = loaded_->system(user).reactions;
  std::vector<Scalar> scalars;
  const bool oneThrust = structure.holds(twoPins) && !structure.tie &&
                         reactions[inwardA].evaluate() == reactions[inwardB].evaluate();
  // In symbols a resultant is a long root that tells nothing; it is given when asked for by name.
  bool numeric = true;
  for (const auto& [which, scalar] : reactionResults) {
    const bool horizontal = which.kind == Reaction::Kind::Horizontal;
    const bool present = horizontal ? structure.holds(twoPins) || !reactions[which].isNothing()
                                    : structure.holds(which);
    if (present && !(oneThrust && which == inwardB)) {
      scalars.push_back(oneThrust && horizontal ? Scalar::Thrust : scalar);
    }
    if (horizontal || which.kind == Reaction::Kind::Vertical) {
      numeric = numeric && reactions[which].evaluate().isNumeric();
    }
  }
  if (numeric && (structure.holds(twoPins) || structure.leans()) &&
      !reactions[inwardA].evaluate().isZero()) {
    scalars.insert(scalars.end(), structure.kind->resultants.begin(),
                   structure.kind->resultants.end());
  }
  Findings findings;
  for (const Scalar scalar : scalars) {
    // A cable's resultants are its end tensions; an arch's are not worked unless asked for.
    const bool isIncidental =
        kindOf(scalar) == ScalarKind::Resultant && structure.kind->carries(Scalar::Normal);
    findings.scalars.push_back(
        isIncidental ? Answer{.query = {{scalar}},
                              .quantity = workResultant(scalar, loaded_->sheet.scratch()),
                              .incidental = resultantOf(reactions, scalar)}
                     : find(scalar, user));
  }
  for (const Reaction which : {inwardA, inwardB}) {
    if (structure.holds(which) && !structure.holds(twoPins) && reactions[which].isNothing()) {
      findings.remarks.push_back({"reaction.no_horizontal"_phrase, {which.name()}});
    }
  }

  return findings;
}

} // namespace intrados
