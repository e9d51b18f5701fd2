#include "solver/methods/displacements/displacements.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/displacements/strained_rib.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/loads/concentrated.hpp"

#include <cmath>
#include <utility>

namespace intrados {
namespace {

struct DisplacementKind {
  ForceLabel label;
  Phrase title;
  Phrase unitLoad;
};

DisplacementKind kindOfDisplacement(Scalar scalar) {
  if (scalar == Scalar::ShiftX) {
    return {{"shift_x"_role, dim::length, Sense::Rightward},
            "shift.x_title"_phrase,
            "shift.x_load"_phrase};
  }
  if (scalar == Scalar::ShiftY) {
    return {{"shift_y"_role, dim::length, Sense::Upward},
            "shift.y_title"_phrase,
            "shift.y_load"_phrase};
  }
  return {{"rotation"_role, dim::radians, Sense::Counterclockwise},
          "shift.turn_title"_phrase,
          "shift.turn_load"_phrase};
}

Dimension unitLoadDimension(Scalar scalar) {
  return scalar == Scalar::Rotation ? dim::moment : dim::force;
}

LoadPtr unitLoadFor(Scalar scalar, const Station& at, std::optional<Side> part) {
  const Quantity one{{}, 1, dim::number};
  return scalar == Scalar::Rotation
             ? coupleLoad(at, one, false, part)
             : pointLoad(at, one, scalar == Scalar::ShiftX ? Direction::Right : Direction::Up);
}

} // namespace

std::vector<Answer> Displacements::find(const Effect& effect, const OpenStep& user) {
  const Structure& structure = loaded_->structure;
  const Station at = structure.placement().locate(effect.at.value(), user);
  const bool twoSided = effect.scalar == Scalar::Rotation && structure.hasHingeAt(at);
  const auto answer = [&](std::optional<Side> side) -> Answer {
    const Asked asked{effect.scalar, at, twoSided ? side.value_or(Side::Left) : Side::Left};
    return {{{effect.scalar, effect.at, side}},
            displacement(asked, user),
            kindOfDisplacement(effect.scalar).label.sense};
  };
  if (twoSided && !effect.side) {
    return {answer(Side::Left), answer(Side::Right)};
  }
  return {answer(effect.side)};
}

const Quantity& Displacements::displacement(const Asked& asked, const OpenStep& user) {
  isUsed_ = isUsed_ || !asked.thermal;
  return found_[{asked.scalar, asked.at.point, asked.side, asked.thermal}].get(
      user, [&](const OpenStep& group) { return work(asked, group); });
}

std::optional<Formula> Displacements::atSupport(const Asked& asked) const {
  const Structure& structure = loaded_->structure;
  const auto is = [&](const Station& end) { return asked.at.point == end.point; };
  const bool atA = is(structure.axis().a());
  if (!atA && !is(structure.axis().b())) {
    return {};
  }
  const Support end = atA ? Support::A : Support::B;
  const Rib::Shift& shift = loaded_->rib.shift(end);
  using enum Reaction::Kind;
  const Restraint* held =
      restraintOf(structure.restraints, {asked.scalar == Scalar::ShiftY   ? Vertical
                                         : asked.scalar == Scalar::ShiftX ? Horizontal
                                                                          : Turn,
                                         end});
  if (held == nullptr || held->stiffness || held->lean) {
    return {};
  }
  return held->kind == Vertical ? shift.up : held->kind == Horizontal ? shift.right : shift.turn;
}

Formula Displacements::elasticTerms(const Asked& asked, const ForceSystem& unit,
                                    const OpenStep& step) {
  const VirtualWork& virtualWork = loaded_->work;
  const Rib& rib = loaded_->rib;
  const Dimension dimension = kindOfDisplacement(asked.scalar).label.dimension;
  rib.showSection(step);
  step.say("shift.unit_moment"_phrase);
  InternalForces stressed =
      virtualWork.stress(unit, Case::Actual, step, unitLoadDimension(asked.scalar));
  step.say("shift.bending"_phrase);
  const AxisFunction& moment = loaded_->along(Scalar::Moment, step);
  RibIntegral bending = virtualWork.bending("bending_integral"_role, moment, stressed.moment);
  bending.meaning = {"summed.product"_phrase, {nested(rib.element())}};
  Formula sum = leaf(integrateAlongRib(bending, step)) / rib.rigidity();
  if (stressed.normal) {
    step.say("shift.axial"_phrase);
    sum = sum + leaf(integrateAlongRib(virtualWork.axial("axial_integral"_role,
                                                         loaded_->along(Scalar::Normal, step),
                                                         *stressed.normal),
                                       step)) /
                    rib.axialRigidity();
  }
  const Reactions& real = loaded_->system(step).reactions;
  const auto addTerm = [&](Phrase why, Case cause, const Formula& term) {
    if (!term.isNothing()) {
      step.say(why);
      sum =
          sum + step.define(kindOfDisplacement(asked.scalar).label.name.in(cause), dimension, term);
    }
  };
  addTerm("shift.classroom"_phrase, Case::Shortening,
          virtualWork.classroomStrain(real) * virtualWork.thrustAlongChord(unit));
  addTerm("shift.yield"_phrase, Case::Springs, virtualWork.yieldWork(unit.reactions, real));
  return sum;
}

bool Displacements::onlyHeatMoves() const {
  const Rib& rib = loaded_->rib;
  return !rib.settles() &&
         (!loaded_->isStressed() ||
          (!loaded_->structure.hasSprings() && rib.shortening() == RibShortening::Neglected &&
           loaded_->along(Scalar::Moment, loaded_->sheet.scratch()).isZero()));
}

bool Displacements::followsChords(const Asked& asked) const {
  return loaded_->rib.isHeated() && asked.scalar != Scalar::Rotation &&
         isFixedByChords(loaded_->structure) && loaded_->structure.hasHingeAt(asked.at);
}

Quantity Displacements::byChords(const Asked& asked, const OpenStep& user) {
  const Structure& structure = loaded_->structure;
  const MovedHinge& moved = movedHinge_.get(user, [&](const OpenStep& group) {
    return moveHinge(structure, loaded_->rib, onlyHeatMoves() ? Case::Actual : Case::Temperature,
                     group);
  });
  return asked.scalar == Scalar::ShiftX ? moved.right : moved.up;
}

OpenStep Displacements::openStep(const Asked& asked, const OpenStep& parent) const {
  const Structure& structure = loaded_->structure;
  const Remark place = asked.scalar == Scalar::Rotation && structure.hasHingeAt(asked.at)
                           ? Remark("shift.beside_hinge"_phrase, {partName(asked.side)})
                           : describe(structure.axis(), asked.at);
  return parent.open({kindOfDisplacement(asked.scalar).title, {nested(place)}});
}

Quantity Displacements::work(const Asked& asked, const OpenStep& parent) {
  const std::optional<Formula> held = atSupport(asked);
  if (isElastic(asked) && !held) {
    loaded_->system(parent);
  }
  const auto asHeld = [&] {
    const ForceLabel label = kindOfDisplacement(asked.scalar).label;
    const OpenStep step = openStep(asked, parent);
    step.say("shift.held"_phrase);
    return step.define(label.name, label.dimension, held.value(), label.sense);
  };
  const auto byChordsAlone = [&] {
    const Quantity moved = byChords(asked, parent);
    if (isElastic(asked)) {
      parent.open("moved_hinge.loads_title"_phrase).say("moved_hinge.unbent"_phrase, {moved});
    }
    return moved;
  };
  return byFirstRoute<Quantity>({
      {held.has_value(), asHeld},
      {[&] { return followsChords(asked) && (asked.thermal || onlyHeatMoves()); }, byChordsAlone},
      {always, [&] { return byUnitLoad(asked, parent); }},
  });
}

Quantity Displacements::byUnitLoad(const Asked& asked, const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const Rib& rib = loaded_->rib;
  const DisplacementKind kind = kindOfDisplacement(asked.scalar);
  const ForceLabel& label = kind.label;
  const auto thermalPart =
      followsChords(asked) ? std::optional(byChords(asked, parent)) : std::nullopt;
  if (isElastic(asked)) {
    loaded_->along(Scalar::Moment, parent);
  }
  const OpenStep step = openStep(asked, parent);
  step.say(kind.unitLoad);
  step.say(structure.indeterminacy() > 0 ? "shift.on_released"_phrase
                                         : "shift.on_structure"_phrase);
  const bool atHinge = structure.hasHingeAt(asked.at);
  const Loading load(
      structure.geometry,
      {{unitLoadFor(asked.scalar, asked.at, atHinge ? std::optional(asked.side) : std::nullopt)}});
  const StaticsOptions options{Release::Primary, Case::UnitLoad};
  const ForceSystem unit{&load, solveStatics(structure, load, options,
                                             step.brief().per(unitLoadDimension(asked.scalar)))};

  // The figure shows all these reactions.
  step.wantsOwnLines();
  FreeBodyFigure figure = wholeBody(structure, unit);
  figure.released = structure.indeterminacy() > 0;
  step.add(std::move(figure));

  Formula sum = isElastic(asked) ? elasticTerms(asked, unit, step) : Formula(0);
  Formula thermal;
  if (thermalPart) {
    sum = sum + leaf(*thermalPart);
  } else if (rib.isHeated()) {
    step.say("shift.temperature"_phrase);
    thermal = -(rib.thermalStrain() * loaded_->work.thrustTimesLength(unit));
  }
  const Formula settling =
      asked.thermal ? Formula(0) : negated(loaded_->work.supportWork(unit.reactions));
  const bool alone = sum.isNothing() && (thermal.isNothing() || settling.isNothing());
  const auto named = [&](Case cause, const Formula& term) {
    return alone || term.isNothing()
               ? term
               : Formula(step.define(label.name.in(cause), label.dimension, term));
  };
  sum = sum + named(Case::Temperature, thermal);
  if (!settling.isNothing()) {
    step.say("shift.settlement"_phrase);
  }
  sum = sum + named(Case::Settlement, positiveFirst(settling));
  if (!alone) {
    step.say("shift.total"_phrase);
  }

  Quantity result = step.define(label.name, label.dimension, sum, label.sense);
  if (!asked.thermal && step.draws() && !std::exchange(drawn_, true)) {
    const StrainedRib strained(loaded_->work, loaded_->system(loaded_->sheet.scratch()), true,
                               loaded_->sample);
    step.add(DeflectionFigure{strained.kinematics.shape()});
  }
  return result;
}

Quantity Displacements::thrustChange(const OpenStep& user) {
  const Structure& structure = loaded_->structure;
  const bool raisedTie =
      structure.tie && !(structure.tie->height.value.isZero() && structure.heightOfB().isZero());
  if (!structure.isThreeHinged() || raisedTie) {
    throw Refused("thrust_change.needs_three_hinges"_phrase);
  }
  if (!loaded_->problem.temperatureRise) {
    throw Refused("thrust_change.needs_temperature"_phrase);
  }
  return thrustChange_.get(user, [&](const OpenStep& group) {
    const ForceSystem& system = loaded_->system(group);
    const Station& hinge = structure.hinge();
    const Cut cut = cutAt(structure, hinge, Side::Left);
    const bool thermal = loaded_->isStressed() || loaded_->rib.settles();
    const Formula rise = displacement({Scalar::ShiftY, hinge, Side::Left, thermal}, group);
    const OpenStep aside = loaded_->sheet.group();
    const Formula drift = leaf(displacement({Scalar::ShiftX, hinge, Side::Left, thermal}, aside));
    const OpenStep step = group.open("thrust_change.title"_phrase);
    step.say("thrust_change.why"_phrase);
    NetForces net = netForces(structure, system.reactions,
                              loaded_->loading().on(Side::Left, cut, step), cut, Side::Left);
    // A load on the hinge travels with it.
    for (const Component& carried : loaded_->loading().componentsAt(hinge)) {
      if (carried.kind == Component::Kind::Down) {
        net.up = net.up - carried.size * cut.past({}) / structure.span();
      } else if (carried.kind == Component::Kind::Right) {
        net.right = net.right + carried.size * cut.past({}) / structure.span();
      }
    }
    if (!drift.isNothing()) {
      step.needs(aside);
    }
    step.say(drift.isNothing() ? "thrust_change.rise"_phrase
                               : "thrust_change.rise_and_drift"_phrase);
    const Formula lever = cut.above({}) - structure.levelOfB() * cut.past({}) / structure.span();
    Quantity change =
        step.define("thrust_change"_role, dim::force, (net.up * drift - net.right * rise) / lever);
    if (const auto sense = knownSign(change.value); sense && *sense != 0) {
      step.say(*sense > 0 ? "thrust_change.grows"_phrase : "thrust_change.falls"_phrase);
    }
    if (drift.isNothing()) {
      aboutHinge_ = {net.right * lever, (net.right + change) * (lever + rise)};
    }
    return change;
  });
}

void Displacements::check(const OpenStep& step) {
  const bool inNumbers = !loaded_->sheet.isSymbolic();
  bool byTriangle = false;
  if (inNumbers && movedHinge_.known()) {
    const MovedHinge& moved =
        movedHinge_.get(loaded_->sheet.scratch(), [](const OpenStep&) { return MovedHinge(); });
    // After a larger movement the changed chords may no longer meet.
    byTriangle = moved.exactRise && std::abs(moved.up.value.toDouble()) <
                                        loaded_->structure.hinge().point.y.toDouble() / 20;
    if (byTriangle) {
      step.say("check.exact_rise"_phrase, {moved.up.name});
      step.define(moved.up.name.in(Case::Compared), dim::length, moved.exactRise.value());
    }
  }
  if (isUsed() && (!byTriangle || needsStiffness())) {
    step.say("check.displacements"_phrase);
  }
  if (aboutHinge_ && inNumbers) {
    step.say("check.same_moment"_phrase);
    step.define({}, dim::moment, aboutHinge_->first);
    step.define({}, dim::moment, aboutHinge_->second);
  } else if (thrustChange_.known()) {
    step.say("check.moved_hinge"_phrase);
  }
}

} // namespace intrados
