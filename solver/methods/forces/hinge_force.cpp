#include "solver/methods/forces/hinge_force.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados {

Effect atHingeIfOfIt(const Structure& structure, Effect effect) {
  if (isHingeForce(effect.scalar)) {
    if (!structure.isHinged()) {
      throw Refused("ask.no_hinge"_phrase);
    }
    effect.at = Position{Position::Kind::Hinge};
  }
  return effect;
}

bool HingeForce::jumps(Scalar scalar) const {
  const Structure& structure = loaded_->structure;
  // A hanger at the hinge is a load on it.
  if (structure.geometry.hasSeparateHangers() && scalar != Scalar::HingeHorizontal &&
      std::ranges::count(structure.axis().junctions(), structure.hinge().point, &Station::point) >
          0) {
    return true;
  }
  return std::ranges::any_of(
      loaded_->loading().componentsAt(loaded_->structure.hinge()), [&](const Component& load) {
        return load.kind != Component::Kind::Clockwise &&
               scalar != (load.kind == Component::Kind::Down ? Scalar::HingeHorizontal
                                                             : Scalar::HingeVertical);
      });
}

const OpenStep& HingeForce::step(const OpenStep& user) {
  return step_.get(user, [&](const OpenStep& group) {
    const Structure& structure = loaded_->structure;
    const ForceSystem& system = loaded_->system(group);
    const OpenStep opened = group.open("hinge_force.title"_phrase);
    part_ = planOf(structure, loaded_->loading()).part;
    opened.say(structure.kind->word("hinge_force.method"_phrase), {partName(part_)});
    // Statics has drawn this body already, unless the structure is indeterminate.
    if (structure.indeterminacy() > 0 || jumps(Scalar::HingeResultant)) {
      opened.add(
          bodyUpToHinge(structure, system, cutAt(structure, structure.hinge(), part_), part_));
    }
    return opened;
  });
}

const Quantity& HingeForce::force(Scalar scalar, Side side, const OpenStep& user) {
  const OpenStep& on = step(user);
  const bool twoSided = jumps(scalar);
  const std::pair key{scalar, twoSided ? side : Side::Left};
  if (const auto known = found_.find(key); known != found_.end()) {
    return known->second;
  }
  const Structure& structure = loaded_->structure;
  const ForceLabel label = labelOf(structure, scalar);
  const Name name = label.name.sub(twoSided ? sideSubscript(side) : "");
  if (scalar == Scalar::HingeResultant) {
    const Quantity across = force(Scalar::HingeHorizontal, side, user);
    const Quantity up = force(Scalar::HingeVertical, side, user);
    if (twoSided && side == Side::Left) {
      on.say("hinge_force.resultants"_phrase);
    }
    return found_[key] = on.define(name, dim::force, sqrt(square(across) + square(up)));
  }
  if (twoSided) {
    on.say(side == Side::Left ? "hinge_force.load_left"_phrase : "hinge_force.load_right"_phrase);
  }
  Cut cut = cutAt(structure, structure.hinge(), side);
  cut.letter = "C";
  const Tangent tangent = needsTangent(structure, scalar)
                              ? structure.axis()
                                    .segmentOf(structure.axis().approachedFrom(side, cut.at))
                                    .tangent(on, {cut.past({}), cut.above({})})
                              : Tangent();
  const NetForces net = netForces(structure, loaded_->system(user).reactions,
                                  loaded_->loading().on(part_, cut, on), cut, part_);
  return found_[key] =
             on.define(name, dim::force, sectionForce(structure, scalar, net, tangent),
                       part_ == Side::Left && side == Side::Left ? label.sense : Sense::None,
                       Balance{scalar == Scalar::HingeVertical ? Balance::Kind::Vertical
                                                               : Balance::Kind::Horizontal});
}

std::vector<Answer> HingeForce::find(const Effect& effect, const OpenStep& user) {
  const auto answer = [&](std::optional<Side> side) -> Answer {
    return {{{effect.scalar, effect.at, side}},
            force(effect.scalar, side.value_or(Side::Left), user),
            labelOf(loaded_->structure, effect.scalar).sense};
  };
  if (effect.side || !jumps(effect.scalar)) {
    return {answer(effect.side)};
  }
  return {answer(Side::Left), answer(Side::Right)};
}

Remark HingeForce::direction(Side side, bool twoSided, const OpenStep& user) {
  const Formula up = force(Scalar::HingeVertical, side, user);
  const Formula across = force(Scalar::HingeHorizontal, side, user);
  const bool isDown = knownSign(up.evaluate()) == -1;
  const bool pulls = knownSign(across.evaluate()) == -1;
  const Formula angle = angleOf(isDown ? -up : up, pulls ? -across : across);
  // Both components are counted as they act on AC, so on CB they are turned about.
  const bool onLeft = side == Side::Left;
  const Detail sense =
      nested(isDown == onLeft ? "hinge_force.below"_phrase : "hinge_force.above"_phrase);
  const Detail way = nested(pulls == onLeft ? "sense.rightward"_phrase : "sense.leftward"_phrase);
  const Name name = "hinge_angle"_role.sub(twoSided ? sideSubscript(side) : "");
  step(user).say("hinge_force.direction"_phrase, {name, sense, way, partName(side)});
  return {"hinge_force.answer"_phrase,
          {step(user).define(name, dim::angle, angle), sense, way, partName(side)}};
}

Findings HingeForce::findAll(const OpenStep& user) {
  Findings findings;
  for (const Scalar scalar :
       {Scalar::HingeHorizontal, Scalar::HingeVertical, Scalar::HingeResultant}) {
    std::ranges::move(find(atHingeIfOfIt(loaded_->structure, {scalar}), user),
                      std::back_inserter(findings.scalars));
  }
  if (!directions_) {
    directions_.emplace();
    const bool twoSided = jumps(Scalar::HingeResultant);
    for (const Side side :
         twoSided ? std::vector{Side::Left, Side::Right} : std::vector{Side::Left}) {
      ifWithinReach([&] { directions_->push_back(direction(side, twoSided, user)); });
    }
  }
  findings.remarks = *directions_;
  return findings;
}

} // namespace intrados
