#include "solver/methods/cables/girder.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

namespace intrados {
namespace {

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
    const Structure& structure = arch().structure;
    const Geometry& geometry = structure.geometry;
    const Formula pull = -arch().system(group).reactions.inwardA;
    const Page page = group.open("hangers.title"_phrase);
    const Formula span = structure.span();
    const Formula heightOfB = structure.levelOfB();
    Formula sag = geometry.written(-geometry.at(Length(geometry.span) / 2).y());
    if (!heightOfB.isNothing()) {
      page.needs(geometry.working);
      page.say("hangers.below_chord"_phrase);
      sag =
          page.define("f", dim::length,
                      positiveFirst(heightOfB / 2 - structure.axis().segment(0).height(span / 2)));
    }
    page.say("hangers.uniform"_phrase);
    const Quantity load = page.define("q", dim::intensity, 8 * pull * sag / square(span));
    page.say("hangers.shares"_phrase);
    page.add(drawnApart(structure, arch().loading(), load));
    const Formula tilt = pull * heightOfB / span;
    const Quantity towerA = page.define("V_Ac", dim::force, load * span / 2 - tilt, Sense::Upward);
    const Quantity towerB = page.define("V_Bc", dim::force, load * span / 2 + tilt, Sense::Upward);
    const Reactions& reactions = arch().system(group).reactions;
    page.say("bearings.rest"_phrase);
    return {load, towerA, towerB,
            page.define("V_Ag", dim::force, reactions.verticalA - towerA, Sense::Upward),
            page.define("V_Bg", dim::force, reactions.verticalB - towerB, Sense::Upward)};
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
  return {{"hangers.answer"_phrase, {found.load, found.bearingA, found.bearingB}}};
}

} // namespace intrados
