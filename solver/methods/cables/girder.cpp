#include "solver/methods/cables/girder.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/methods/sections/numeric_section.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/sampled.hpp"

#include <cmath>

namespace intrados {
namespace {

/// All the hangers together turn the cable's pull from its slope at A to that at B.
void confirmHangers(const LoadedStructure& loaded, const Formula& pull, const Formula& whole) {
  const Structure& structure = loaded.structure;
  const auto gradientAt = [&](Support end, Side side) {
    return std::tan(
        slopeAt(structure.axis(), cutAt(structure, structure.end(end), side), loaded.sample));
  };
  const double turned = sampled(pull.evaluate(), loaded.sample) *
                        (gradientAt(Support::B, Side::Left) - gradientAt(Support::A, Side::Right));
  if (!loaded.sheet.followsSlips() &&
      !(std::abs(turned - sampled(whole.evaluate(), loaded.sample)) <=
        checkTolerance * (std::abs(turned) + loaded.forceScale()))) {
    throw CheckFailed("the hangers do not balance the traced cable");
  }
}

FreeBodyFigure drawnApart(const Structure& structure, const Loading& loading,
                          const Quantity& load) {
  FreeBodyFigure figure = wholeBody(structure, {&loading, {}});
  const auto named = [](const Name& name) { return Quantity{name, 1, dim::force}; };
  for (const bool atA : {true, false}) {
    const Point& at = (atA ? structure.axis().a() : structure.axis().b()).point;
    figure.forces.push_back({at, {0, 1}, named(atA ? "V_Ac" : "V_Bc"), false, true});
    figure.forces.push_back({at, {atA ? -1 : 1, 0}, named("H"), false, true});
    figure.forces.push_back({at, {0, 1}, named(atA ? "V_Ag" : "V_Bg")});
  }
  std::erase_if(figure.landmarks, [&](const Landmark& landmark) {
    return landmark.name == structure.kind->hingeCentre;
  });
  figure.construction = {.caption = "caption.apart"_phrase, .hangerLoad = load};
  return figure;
}

} // namespace

const StiffenedCable::Hangers& StiffenedCable::hangers(const Page& user) {
  return hangers_.get(user, [&](const Page& group) -> Hangers {
    const Structure& structure = loaded().structure;
    const Geometry& geometry = structure.geometry;
    const Formula pull = -loaded().system(group).reactions[inwardA];
    const Page page = group.open("hangers.title"_phrase);
    const Formula span = structure.span();
    const Formula heightOfB = structure.levelOfB();
    // A two-hinged girder has had its hangers worked already, on the way to H.
    const Page first = structure.kind->spreadsLoad ? loaded().sheet.scratch() : page;
    const Formula perLength = inHangers(structure, Scalar::HangerLoad, pull, first);
    first.say(geometry.hasSeparateHangers() ? "hangers.separate"_phrase : "hangers.uniform"_phrase);
    const Quantity load = first.define("q", dim::intensity, perLength);
    std::optional<Quantity> force;
    Formula whole = load * span;
    if (geometry.hasSeparateHangers()) {
      const std::size_t panels = geometry.axis.size();
      force = first.define("F", dim::force,
                           load * Quantity{"a", span.evaluate() / panels, dim::length});
      whole = Formula(panels - 1) * *force;
    }
    confirmHangers(loaded(), pull, whole);
    page.say("hangers.shares"_phrase);
    page.add(drawnApart(structure, loaded().loading(), force.value_or(load)));
    const Formula tilt = pull * heightOfB / span;
    const Quantity towerA = page.define("V_Ac", dim::force, whole / 2 - tilt, Sense::Upward);
    const Quantity towerB = page.define("V_Bc", dim::force, whole / 2 + tilt, Sense::Upward);
    const Reactions& reactions = loaded().system(group).reactions;
    page.say("bearings.rest"_phrase);
    return {load,
            force,
            towerA,
            towerB,
            page.define("V_Ag", dim::force, reactions[verticalA] - towerA, Sense::Upward),
            page.define("V_Bg", dim::force, reactions[verticalB] - towerB, Sense::Upward)};
  });
}

std::optional<std::pair<Formula, Formula>> StiffenedCable::liftAtTowers(const Page& user) {
  const Hangers& found = hangers(user);
  if (knownSign(found.load.value) != 1) {
    return {};
  }
  return std::pair<Formula, Formula>(found.towerA, found.towerB);
}

std::vector<Remark> StiffenedCable::besideReactions(const Page& user) {
  const Hangers& found = hangers(user);
  return {{found.force ? "hangers.answer_each"_phrase : "hangers.answer"_phrase,
           {found.force.value_or(found.load), found.bearingA, found.bearingB}}};
}

Formula StiffenedCable::pullOnTower(Support end, const Page& user) {
  return end == Support::A ? hangers(user).towerA : hangers(user).towerB;
}

Quantity StiffenedCable::inHanger(Scalar scalar, const Page& user) {
  if (scalar == Scalar::HangerForce && !loaded().structure.geometry.hasSeparateHangers()) {
    throw Refused("ask.hangers_not_counted"_phrase);
  }
  loaded().system(user);
  const Hangers& found =
      hangers(loaded().structure.kind->spreadsLoad ? loaded().sheet.scratch() : user);
  return scalar == Scalar::HangerLoad ? found.load : found.force.value();
}

} // namespace intrados
