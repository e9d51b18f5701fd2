#include "solver/methods/cables/girder.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/sampled.hpp"

namespace intrados {
namespace {

FreeBodyFigure drawnApart(const Structure& structure, const Loading& loading,
                          const Quantity& load) {
  FreeBodyFigure figure = wholeBody(structure, {&loading, {}});
  const auto named = [](const Name& name) { return Quantity{name, 1, dim::force}; };
  for (const bool atA : {true, false}) {
    const Point& at = (atA ? structure.axis().a() : structure.axis().b()).point;
    figure.forces.push_back({at,
                             {0, 1},
                             named(atA ? "vertical"_role.sub("A").in(Case::OfCable)
                                       : "vertical"_role.sub("B").in(Case::OfCable)),
                             false,
                             true});
    figure.forces.push_back({at, {atA ? -1 : 1, 0}, named("thrust"_role), false, true});
    figure.forces.push_back({at,
                             {0, 1},
                             named(atA ? "vertical"_role.sub("A").in(Case::OfGirder)
                                       : "vertical"_role.sub("B").in(Case::OfGirder))});
  }
  std::erase_if(figure.landmarks, [&](const Landmark& landmark) {
    return landmark.name == structure.kind->hingeCentre;
  });
  figure.construction = {.caption = "caption.apart"_phrase, .hangerLoad = load};
  return figure;
}

} // namespace

StiffenedCable::StiffenedCable(LoadedStructure& loaded, InfluenceLines& lines,
                               WorstCases* worstCases)
    : CableMethods(loaded), worstCases_(worstCases), towerCases_(towers_, lines) {
  if (loaded.sheet.followsSlips()) {
    return;
  }
  const OpenStep scratch = loaded.sheet.scratch();
  const std::optional<int> sense =
      knownSign(worstCases != nullptr && worstCases->load().mayLift()
                    ? worstCases->at({Scalar::Thrust}, Extremity::Least, scratch).quantity.value
                    : -loaded.reactionsTo(Loading(loaded.loading()), scratch)[inwardA].evaluate());
  if (sense == -1) {
    throw Refused("cable.in_compression"_phrase, loaded.problem.origin);
  }
  assumesTautness_ = !sense;
}

const StiffenedCable::Hangers& StiffenedCable::hangers(const OpenStep& user) {
  return hangers_.get(user, [&](const OpenStep& group) -> Hangers {
    const Structure& structure = loaded_->structure;
    const Geometry& geometry = structure.geometry;
    const Reactions& reactions = loaded_->system(group).reactions;
    const Formula pull = -reactions[inwardA];
    const OpenStep step = group.open("hangers.title"_phrase);
    const Formula span = structure.span();
    const Formula heightOfB = structure.levelOfB();
    const OpenStep first = unlessWorked(step);
    const Formula perLength = inHangers(structure, Scalar::HangerLoad, pull, first);
    first.say(geometry.hasSeparateHangers() ? "hangers.separate"_phrase : "hangers.uniform"_phrase);
    const Quantity load = first.define("hanger_load"_role, dim::intensity, perLength);
    std::optional<Quantity> force;
    Formula whole = load * span;
    if (geometry.hasSeparateHangers()) {
      const std::size_t panels = geometry.axis.size();
      force = first.define("hanger_force"_role, dim::force,
                           load * Quantity{"panel"_role, span.evaluate() / panels, dim::length});
      whole = Formula(panels - 1) * *force;
    }
    if (loaded_->sheet.makesChecks()) {
      checkHangers(*loaded_, reactions, force ? Scalar::HangerForce : Scalar::HangerLoad,
                   sampled(force.value_or(load).value, loaded_->sample));
    }
    step.say("hangers.shares"_phrase);
    step.add(drawnApart(structure, loaded_->loading(), force.value_or(load)));
    const Formula tilt = pull * heightOfB / span;
    const Quantity towerA = step.define("vertical"_role.sub("A").in(Case::OfCable), dim::force,
                                        whole / 2 - tilt, Sense::Upward);
    const Quantity towerB = step.define("vertical"_role.sub("B").in(Case::OfCable), dim::force,
                                        whole / 2 + tilt, Sense::Upward);

    step.say("bearings.rest"_phrase);
    return {load,
            force,
            towerA,
            towerB,
            step.define("vertical"_role.sub("A").in(Case::OfGirder), dim::force,
                        reactions[verticalA] - towerA, Sense::Upward),
            step.define("vertical"_role.sub("B").in(Case::OfGirder), dim::force,
                        reactions[verticalB] - towerB, Sense::Upward)};
  });
}

bool StiffenedCable::sagsSteadily(const OpenStep& user) {
  return knownSign(hangers(user).load.value) == 1;
}

std::vector<Remark> StiffenedCable::besideReactions(const OpenStep& user) {
  const Hangers& found = hangers(user);
  return {{found.force ? "hangers.answer_each"_phrase : "hangers.answer"_phrase,
           {found.force.value_or(found.load), found.bearingA, found.bearingB}}};
}

Formula StiffenedCable::pullOnTower(Support end, const OpenStep& user) {
  return end == Support::A ? hangers(user).towerA : hangers(user).towerB;
}

std::optional<Answer> StiffenedCable::find(const Effect& effect, const OpenStep& user) {
  const Scalar scalar = effect.scalar;
  if (!isOfHangers(scalar)) {
    return CableMethods::find(effect, user);
  }
  if (scalar == Scalar::HangerForce && !loaded_->structure.geometry.hasSeparateHangers()) {
    throw Refused("ask.hangers_not_counted"_phrase);
  }
  loaded_->system(user);
  const Hangers& found = hangers(unlessWorked(user));
  return Answer{{effect}, scalar == Scalar::HangerLoad ? found.load : found.force.value()};
}

std::optional<Answer> StiffenedCable::extreme(const Effect& effect, Extremity which,
                                              const OpenStep& user) {
  return isOfTower(effect.scalar) && worstCases_ != nullptr
             ? towerCases_.worst(effect, which, *worstCases_, user)
             : CableMethods::extreme(effect, which, user);
}

std::optional<Answer> StiffenedCable::influenceOrdinate(const Query& query, const OpenStep& user) {
  return isOfTower(query.effect.scalar) ? std::optional(towerCases_.ordinate(query, user))
                                        : std::nullopt;
}

const InfluenceLine* StiffenedCable::influenceLine(const Effect& effect, const OpenStep& user) {
  return isOfTower(effect.scalar) ? &towerCases_.line(effect, user) : nullptr;
}

} // namespace intrados
