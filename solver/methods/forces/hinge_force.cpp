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
    return found_[key] = on.define(name, dim::force, sqrt(square(across) + square(up)));
  }
  if (twoSided) {
    on.say(side == Side::Left ? "hinge_force.load_left"_phrase : "hinge_force.load_right"_phrase);
  }
  const Cut cut = cutAt(structure, structure.hinge(), side);
  const Tangent tangent = needsTangent(structure, scalar)
                              ? structure.axis()
                                    .segmentOf(structure.axis().approachedFrom(side, cut.at))
                                    .tangent(on, {cut.past({}), cut.above({})})
                              : Tangent();
  const NetForces net = netForces(structure, loaded_->system(user).reactions,
                                  loaded_->loading().on(part_, cut, on), cut, part_);
  return found_[key] =
             on.define(name, dim::force, sectionForce(structure, scalar, net, tangent), label.sense,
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
    const bool slopesDown =
        !twoSided && knownSign(force(Scalar::HingeVertical, Side::Left, user).value) == -1;
    const Detail sense =
        nested(slopesDown ? "hinge_force.below"_phrase : "hinge_force.above"_phrase);
    const bool pulls =
        !twoSided && knownSign(force(Scalar::HingeHorizontal, Side::Left, user).value) == -1;
    const Detail way = nested(pulls ? "sense.rightward"_phrase : "sense.leftward"_phrase);
    step(user).say("hinge_force.direction"_phrase, {sense, way});
    std::vector<Remark> angles;
    for (const Side side :
         twoSided ? std::vector{Side::Left, Side::Right} : std::vector{Side::Left}) {
      ifWithinReach([&] {
        const Formula up = force(Scalar::HingeVertical, side, user);
        const Formula across = force(Scalar::HingeHorizontal, side, user);
        const Formula angle = angleOf(slopesDown ? -up : up, pulls ? -across : across);
        const Name name = "hinge_angle"_role.sub(twoSided ? sideSubscript(side) : "");
        angles.push_back({"item"_phrase, {step(user).define(name, dim::angle, angle)}});
      });
    }
    if (!angles.empty()) {
      directions_->push_back({"hinge_force.answer"_phrase, {angles, sense, way}});
    }
  }
  findings.remarks = *directions_;
  return findings;
}

} // namespace intrados
