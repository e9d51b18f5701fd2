#include "solver/methods/forces/chord_components.hpp"

#include "solver/derivation/formula_tools.hpp"

namespace intrados {
namespace {

FreeBodyFigure componentsFigure(const LoadedStructure& loaded, const Quantity& chord,
                                bool oneThrust) {
  const Point& a = loaded.structure.axis().a().point;
  const Point& b = loaded.structure.axis().b().point;
  FreeBodyFigure figure = wholeBody(loaded.structure, {&loaded.loading(), {}});
  for (const int sense : {1, -1}) {
    const Point& at = sense > 0 ? a : b;
    const char* letter = sense > 0 ? "A" : "B";
    figure.forces.push_back(
        {at, {0, 1}, {"vertical"_role.sub(letter).in(Case::AlongChord), 1, dim::force}});
    figure.forces.push_back(
        {.at = at,
         .direction = {sense * b.x, sense * b.y},
         .label = {"chord_force"_role.sub(oneThrust ? "" : letter), 1, dim::force},
         .isToScale = false});
  }
  figure.construction = {"caption.chord"_phrase,
                         {{a, b, Guide::Style::Dashed, Formula::symbol(chord)}}};
  return figure;
}

} // namespace

Findings resolveAlongChord(LoadedStructure& loaded, const OpenStep& parent) {
  const Structure& structure = loaded.structure;
  if (!structure.holds(twoPins)) {
    throw Refused("chord.needs_pins"_phrase);
  }
  const Reactions& reactions = loaded.system(parent).reactions;
  const bool oneThrust = reactions[inwardA].evaluate() == reactions[inwardB].evaluate();
  const bool likeBeam =
      !structure.holds(Reaction::Kind::Turn) && !loaded.loading().has(Component::Kind::Right);

  OpenStep step = parent.open("chord.title"_phrase);
  const Formula span = structure.span();
  const Formula level = structure.levelOfB();
  step.say("chord.components"_phrase);
  const Quantity chord =
      step.define("support_chord"_role, dim::length,
                  level.isNothing() ? span : sqrt(square(span) + square(unsignedPart(level))));
  step.add(componentsFigure(loaded, chord, oneThrust));
  std::vector<Remark> thrusts{
      {"item"_phrase,
       {step.define(oneThrust ? "chord_force"_role : "chord_force"_role.sub("A"), dim::force,
                    reactions[inwardA] * chord / span, Sense::Inward)}}};
  if (!oneThrust) {
    thrusts.push_back({"item"_phrase,
                       {step.define("chord_force"_role.sub("B"), dim::force,
                                    reactions[inwardB] * chord / span, Sense::Inward)}});
  }
  step.say(likeBeam ? "chord.attached_beam"_phrase : "chord.verticals"_phrase);
  const Reactions beam = likeBeam ? loaded.beam(parent).reactions : Reactions();
  if (likeBeam) {
    step = parent.open("chord.verticals_title"_phrase);
    step.say("chord.from_beam"_phrase);
  }
  const Formula leftAtA = reactions[verticalA] - reactions[inwardA] * level / span;
  const Formula leftAtB = reactions[verticalB] + reactions[inwardB] * level / span;
  const Quantity atA = step.define("vertical"_role.sub("A").in(Case::AlongChord), dim::force,
                                   likeBeam ? beam[verticalA] : leftAtA, Sense::Upward);
  const Quantity atB = step.define("vertical"_role.sub("B").in(Case::AlongChord), dim::force,
                                   likeBeam ? beam[verticalB] : leftAtB, Sense::Upward);
  if (likeBeam && !loaded.sheet.followsSlips()) {
    if (leftAtA.evaluate() != atA.value) {
      throw CheckFailed("the components along the chord do not add up to the reaction");
    }
    step.say("chord.adds_up"_phrase);
    step.add(Check{atA + reactions[inwardA] * level / span - reactions[verticalA], dim::force, {}});
  }
  return {.remarks = {{"chord.answer"_phrase, {thrusts, atA, atB}}}};
}

} // namespace intrados
