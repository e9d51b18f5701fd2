#include "solver/methods/diagrams/members.hpp"

#include <algorithm>
#include <utility>

namespace intrados {
namespace {

/// The member that is made of the portions from `first` up to `last`.
void workMember(LoadedStructure& loaded, std::vector<Scalar> forces, std::size_t first,
                std::size_t last, const OpenStep& step) {
  const Structure& structure = loaded.structure;
  const Axis& axis = structure.axis();
  const ForceSystem& system = loaded.system(step);
  const Portions portions(structure, system);
  Coordinates along = portions.cut(first).names.value();
  along.letter = axis.letterAt(portions.start(first).point).value().identifier +
                 axis.letterAt(portions.start(last).point).value().identifier;
  const Side part = system.loading->lighterSide(portions.cut(first));
  step.say("member.part"_phrase, {Name(along.letter), Name(part == Side::Left ? "A" : "B")});
  const Tangent tangent = portions.segment(first).tangent(step, along);
  const auto work = [&](const std::vector<Scalar>& scalars, const Station& at, Side side,
                        const std::string& place) {
    const Cut cut = cutAt(structure, at, side);
    const NetForces net =
        netForces(structure, system.reactions, system.loading->on(part, cut, step), cut, part);
    for (const Scalar scalar : scalars) {
      const ForceLabel label = labelOf(structure, scalar);
      step.define(label.name.sub(place), label.dimension,
                  sectionForce(structure, scalar, net, tangent), label.sense);
    }
  };
  const auto isConstant = [&](Scalar scalar, std::size_t from, std::size_t to) {
    const std::vector<Piece> pieces = loaded.along(scalar, loaded.sheet.scratch()).pieces();
    return std::ranges::all_of(std::span(pieces).subspan(from, to - from), [&](const Piece& piece) {
      return !piece.value.hasVariables() && piece.value == pieces[from].value;
    });
  };
  const auto varying = std::ranges::stable_partition(
      forces, [&](Scalar scalar) { return isConstant(scalar, first, last); });
  if (varying.begin() != forces.begin()) {
    work({forces.begin(), varying.begin()}, portions.start(first), Side::Right, along.letter);
  }
  forces.erase(forces.begin(), varying.begin());
  for (std::size_t index = first; index < last && !forces.empty(); ++index) {
    const bool constant = std::ranges::all_of(
        forces, [&](Scalar scalar) { return isConstant(scalar, index, index + 1); });
    step.say(
        constant ? "portion.heading"_phrase : "member.just_past"_phrase,
        {nested(constant ? portions.describeEnds(index) : describe(axis, portions.start(index)))});
    work(forces, portions.start(index), Side::Right, "");
    if (!constant) {
      step.say("member.just_before"_phrase, {nested(describe(axis, portions.end(index)))});
      work(forces, portions.end(index), Side::Left, "");
    }
  }
}

} // namespace

void workMembers(LoadedStructure& loaded, const std::vector<Scalar>& forces,
                 const OpenStep& parent) {
  const Portions portions(loaded.structure, loaded.system(parent));
  const OpenStep step = parent.open("member.title"_phrase);
  loaded.drawMembersOnce(step);
  for (std::size_t first = 0, next = 1; next <= portions.size(); ++next) {
    if (next == portions.size() || portions.start(next).segment != portions.start(first).segment) {
      workMember(loaded, forces, std::exchange(first, next), next, step);
    }
  }
}

} // namespace intrados
