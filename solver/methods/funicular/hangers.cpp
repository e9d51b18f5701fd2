#include "solver/methods/funicular/hangers.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

namespace intrados {

std::vector<Remark> workHangers(Arch& arch, const Page& parent) {
  const Structure& structure = arch.structure;
  const Reactions& reactions = arch.system(parent).reactions;
  const Formula pull = -reactions.inwardA;

  const Page page = parent.open("hangers.title"_phrase);
  const Formula span = structure.span();
  const Formula heightOfB = structure.levelOfB();
  Formula sag =
      structure.geometry.written(-structure.geometry.at(Length(structure.geometry.span) / 2).y());
  if (!heightOfB.isNothing()) {
    page.needs(structure.geometry.working);
    page.say("hangers.below_chord"_phrase);
    sag = page.define("f", dim::length,
                      positiveFirst(heightOfB / 2 - structure.axis().segment(0).height(span / 2)));
  }
  page.say("hangers.uniform"_phrase);
  const Quantity load = page.define("q", dim::intensity, 8 * pull * sag / square(span));
  page.say("hangers.shares"_phrase);
  const Formula tilt = pull * heightOfB / span;
  const Quantity towerA = page.define("V_Ac", dim::force, load * span / 2 - tilt, Sense::Upward);
  const Quantity towerB = page.define("V_Bc", dim::force, load * span / 2 + tilt, Sense::Upward);
  const Quantity bearingA =
      page.define("V_Ag", dim::force, reactions.verticalA - towerA, Sense::Upward);
  const Quantity bearingB =
      page.define("V_Bg", dim::force, reactions.verticalB - towerB, Sense::Upward);
  return {{"hangers.answer"_phrase, {load, bearingA, bearingB}}};
}

} // namespace intrados
