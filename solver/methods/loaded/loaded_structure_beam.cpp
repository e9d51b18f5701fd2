// The method of the attached beam: the forces of the arch are the beam's, with a thrust added.

#include "solver/methods/loaded/loaded_structure.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/funicular/self_shaping.hpp"
#include "solver/methods/sections/force_along.hpp"
#include "solver/methods/statics/statics.hpp"

#include <cstddef>

namespace intrados {

bool LoadedStructure::suitsBeamMethod() const {
  const auto isUpright = [](const LoadPicture& load) {
    const auto* spread = std::get_if<DistributedPicture>(&load);
    return spread != nullptr ? spread->direction.x.isZero() &&
                                   spread->measure != DistributedPicture::Measure::Radial
                             : std::get<Arrow>(load).direction.x.isZero();
  };
  return structure.thrust() != nullptr && loading().size() > 0 &&
         std::ranges::all_of(loading().pictures(), isUpright) && !ring && !missOfShape &&
         !loadsFollowShape(problem);
}

/// A free cable has no moment, and its shape has come from the beam already.
bool LoadedStructure::goesByBeam() const {
  return problem.method == SolutionMethod::Beam && structure.kind->carries(Scalar::Moment) &&
         suitsBeamMethod();
}

Reactions LoadedStructure::reactionsByBeam(const OpenStep& group) {
  const bool isLevel = structure.heightOfB().isZero() || structure.tie;
  const auto ownVerticals = [&] {
    const OpenStep step = group.open("beam.title"_phrase);
    step.say("by_beam.same_verticals"_phrase);
    return solveStatics(structure, loading(), {Release::Beam}, step.runOn());
  };
  const Reactions onBeam = isLevel ? ownVerticals() : beam(group).reactions;
  const OpenStep step = group.open(structure.tie ? "tie_force.title"_phrase
                                                 : structure.kind->word("thrust.title"_phrase));
  step.say("by_beam.at_hinge"_phrase);
  const Cut cut = cutInHinge(structure, structure.hinge());
  const Side part = loading().lighterSide(cut);
  const Quantity moment =
      step.define("moment"_role.sub("C").in(Case::Released), dim::moment,
                  netForces(structure, onBeam, loading().on(part, cut, step), cut, part).moment);
  const Reaction thrust = structure.tie ? tieForce : inwardA;
  Formula lever = positiveFirst(
      negated(addedByThrust(structure, {{thrust, structure.kind->turned(1)}}, cut).moment));
  if (!isLevel) {
    step.say("by_beam.lever"_phrase);
    lever = step.define("from_chord"_role, dim::length, lever);
  }
  const ForceLabel label = labelOf(structure, Scalar::Thrust);
  const Formula force =
      structure.kind->turned(step.define(label.name, dim::force, moment / lever, label.sense));
  if (structure.tie) {
    return {{verticalA, onBeam[verticalA]}, {verticalB, onBeam[verticalB]}, {tieForce, force}};
  }
  return isLevel ? Reactions::onPins(onBeam[verticalA], onBeam[verticalB], force)
                 : fromBeam(onBeam, force, structure.levelOfB(), structure.span(), step);
}

AxisFunction LoadedStructure::momentByBeam(const OpenStep& group) {
  const ForceSystem& solved = system(group);
  const OpenStep step = group.open("along.moment_title"_phrase);
  structure.geometry.showCoordinates(step);
  step.say("by_beam.along"_phrase);
  const AxisFunction onBeam = forceAlong(structure, {&loading(), solved.onBeam.value()},
                                         Scalar::Moment, "moment"_role.in(Case::Released), step);
  step.say(structure.kind->relievedBeam.value_or("by_beam.moment"_phrase));
  AxisFunction moment{Portions(structure, solved), labelOf(structure, Scalar::Moment), {}};
  for (std::size_t index = 0; index < moment.portions.size(); ++index) {
    moment.portions.introduce(index, step);
    const Formula relief =
        addedByThrust(structure, solved.reactions, moment.portions.cut(index)).moment;
    moment.formulas.emplace_back(step.define(moment.label.name, dim::moment,
                                             onBeam.after(moment.portions.start(index)) + relief));
  }
  return moment;
}

} // namespace intrados
