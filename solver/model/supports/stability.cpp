#include "solver/model/supports/stability.hpp"

#include "solver/model/supports/equilibrium_plan.hpp"

#include <algorithm>

namespace intrados {
namespace {

[[noreturn]] void explainMechanism(const Structure& structure) {
  const Origin ofSupports = structure.layout.origin;
  const Restraints& all = structure.restraints;
  if (!structure.holds(Reaction::Kind::Vertical)) {
    throw Refused("mechanism.sinks"_phrase, ofSupports);
  }
  if (!structure.holds(Reaction::Kind::Horizontal) && !structure.leans()) {
    throw Refused("mechanism.slides"_phrase, ofSupports);
  }
  if (structure.isHinged() && structure.holds(pinAndRoller)) {
    const Origin ofHinge = structure.layout.hinges.front().origin;
    if (structure.tie) {
      throw Refused("mechanism.hinge_outside_tie"_phrase, ofHinge);
    }
    throw structure.holds(inwardB) ? Refused("mechanism.hinges_in_line"_phrase, ofHinge)
                                   : Refused("mechanism.roller"_phrase, ofSupports);
  }
  if (std::ssize(all) < structure.equations()) {
    throw Refused(
        {"mechanism.too_few"_phrase, {std::int64_t{std::ssize(all)}, structure.equations()}},
        ofSupports);
  }
  throw Refused("mechanism.ill_placed"_phrase, ofSupports);
}

} // namespace

void chooseRelease(Structure& structure) {
  if (!canStand(structure.axis(), structure.restraints, structure.hinges)) {
    explainMechanism(structure);
  }
  structure.primary = structure.restraints;
  for (const Reaction next : {momentA, momentB, tieForce, inwardB, inwardA, verticalB, verticalA}) {
    const Restraint* restraint = restraintOf(structure.restraints, next);
    if (restraint == nullptr || std::ssize(structure.primary) == structure.equations()) {
      continue;
    }
    Restraints rest = structure.primary;
    std::erase(rest, next);
    if (canStand(structure.axis(), rest, structure.hinges)) {
      structure.primary = std::move(rest);
      structure.redundants.push_back(*restraint);
    }
  }
  // The thrust is worked first.
  std::ranges::stable_partition(structure.redundants,
                                [](Reaction each) { return each.kind != Reaction::Kind::Turn; });
}

} // namespace intrados
