#include "solver/methods/displacements/displacements.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/displacements/strained_rib.hpp"
#include "solver/methods/elastic/rib_integral.hpp"
#include "solver/methods/loaded/coefficient.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/loads/concentrated.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace intrados {
namespace {

struct DisplacementKind {
  ForceLabel label;
  Phrase title;
  /// The unit load, in the positive sense and against it.
  Phrase along;
  Phrase against;
};

DisplacementKind kindOfDisplacement(Scalar scalar) {
  if (scalar == Scalar::ShiftX) {
    return {{"shift_x"_role, dim::length, Sense::Rightward},
            "shift.x_title"_phrase,
            "shift.right"_phrase,
            "shift.left"_phrase};
  }
  if (scalar == Scalar::ShiftY) {
    return {{"shift_y"_role, dim::length, Sense::Upward},
            "shift.y_title"_phrase,
            "shift.up"_phrase,
            "shift.down"_phrase};
  }
  return {{"rotation"_role, dim::radians, Sense::Counterclockwise},
          "shift.turn_title"_phrase,
          "shift.counterclockwise"_phrase,
          "shift.clockwise"_phrase};
}

Dimension unitLoadDimension(Scalar scalar) {
  return scalar == Scalar::Rotation ? dim::moment : dim::force;
}

LoadPtr unitLoadFor(Scalar scalar, const Station& at, std::optional<Side> part, int sense) {
  const Quantity one{{}, 1, dim::number};
  if (scalar == Scalar::ShiftX) {
    return pointLoad(at, one, sense > 0 ? Direction::Right : Direction::Left);
  }
  return scalar == Scalar::Rotation
             ? coupleLoad(at, one, sense < 0, part)
             : pointLoad(at, one, sense > 0 ? Direction::Up : Direction::Down);
}

Phrase wayOf(Reaction which, const Formula& force) {
  const bool positive = force.kind() != Formula::Kind::Negation;
  if (which.kind == Reaction::Kind::Vertical) {
    return positive ? "sense.upward"_phrase : "sense.downward"_phrase;
  }
  if (which.kind == Reaction::Kind::Turn) {
    return positive ? "sense.sagging"_phrase : "sense.hogging"_phrase;
  }
  return positive ? "sense.inward"_phrase : "sense.outward"_phrase;
}

void showEstimate(const Formula& estimate, const Quantity& result, const OpenStep& step) {
  const Quantity other = step.define(result.name.in(Case::Compared), result.dimension, estimate);
  step.add(Check{other - result, result.dimension, {}, true});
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

std::optional<Formula> Displacements::atSupport(const Asked& asked, const OpenStep& user) const {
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
  const Rib& rib = loaded_->rib;
  if (held == nullptr) {
    const auto& tie = structure.tie;
    const Restraint* anchor = restraintOf(structure.restraints, inwardA);
    const bool byTie = asked.scalar == Scalar::ShiftX && !atA && tie && tie->stiffness &&
                       tie->isLevel() && tie->left.point == structure.axis().a().point &&
                       is(tie->right) && anchor != nullptr && !anchor->stiffness && !rib.settles();
    return byTie ? std::optional(
                       loaded_->work.yieldWork({{tieForce, 1}}, loaded_->system(user).reactions))
                 : std::nullopt;
  }
  if (held->lean) {
    return {};
  }
  const Action unit = actionOf(structure.axis(), *held);
  Formula moved = held->kind == Vertical ? shift.up : shift.turn;
  moved = held->kind == Horizontal ? shift.right : moved;
  if (held->stiffness) {
    moved = moved - signedConstant(unit.force.x + unit.force.y + unit.couple) *
                        loaded_->system(user).reactions[*held] / *held->stiffness;
  }
  return moved;
}

int Displacements::senseOf(const Asked& asked, const OpenStep& step) {
  if (!step.records() || asked.thermal) {
    return 1;
  }
  const Movement moves = StrainedRib(loaded_->work, loaded_->system(loaded_->sheet.scratch()), true,
                                     loaded_->sample, {asked.at})
                             .movementAt(asked.at, asked.side);
  if (asked.scalar == Scalar::ShiftY) {
    return moves.up > 0 ? 1 : -1;
  }
  return (asked.scalar == Scalar::ShiftX ? moves.right : moves.turn) < 0 ? -1 : 1;
}

/// The only load, where the unit load is that load scaled down and bending is all that counts.
std::optional<Formula> Displacements::matchingLoad(const Asked& asked,
                                                   const InternalForces& unit) const {
  const Structure& structure = loaded_->structure;
  const Rib& rib = loaded_->rib;
  const Loading& loading = loaded_->loading();
  const std::vector<Component> here = loading.componentsAt(asked.at);
  if (loading.size() != 1 || here.size() != 1 || loading[0].isSpread() || !isElastic(asked) ||
      rib.settles() || (rib.isHeated() && !followsChords(asked)) || structure.hasSprings() ||
      (structure.tie && structure.tie->stiffness) || rib.shortening() != RibShortening::Neglected) {
    return {};
  }
  const Formula load = unsignedPart(here[0].size);
  const AxisFunction& moment = loaded_->along(Scalar::Moment, loaded_->sheet.scratch());
  const bool matches = std::ranges::all_of(moment.portions.stations(), [&](const Station& start) {
    return moment.after(start).evaluate() == (load * unit.moment.after(start)).evaluate();
  });
  return matches && !moment.isZero() ? std::optional(load) : std::nullopt;
}

/// Reactions that are plain at sight are stated, and not worked.
ForceSystem Displacements::holdUnitLoad(const Loading& load, const OpenStep& step) const {
  const Structure& structure = loaded_->structure;
  const StaticsOptions options{Release::Primary, Case::UnitLoad};
  Reactions reactions = solveStatics(
      structure, load, options, step.sheet().scratch().per(dim::force / step.shown(dim::force)));
  const bool isPlain =
      !structure.isHinged() && std::ranges::all_of(reactions, [](const auto& each) {
        const Value size = each.second.evaluate();
        return size.isZero() || size * size == 1 || 4 * size * size == 1;
      });
  if (!isPlain && !structure.geometry.freeEnd) {
    reactions = solveStatics(structure, load, options, step.brief());
    // The figure shows them all.
    step.wantsOwnLines();
  }
  std::vector<Remark> stated;
  reactions = reactions.each([&](const Formula& force) {
    const Value size = force.evaluate();
    return size.isZero() || isPlain ? signedConstant(size) : force;
  });
  for (const auto& [which, force] : reactions) {
    if (isPlain && !force.isNothing()) {
      stated.push_back(
          {"shift.reaction"_phrase,
           {unsignedPart(force), nested(wayOf(which, force)), Name(letterOf(which.end))}});
    }
  }
  if (!stated.empty() && !structure.geometry.freeEnd) {
    step.say("shift.reactions"_phrase, {stated});
  }
  FreeBodyFigure figure = wholeBody(structure, {&load, reactions});
  figure.released = structure.indeterminacy() > 0;
  step.add(std::move(figure));
  return {&load, reactions};
}

/// With a `load` that the unit load matches, m is M over it.
Formula Displacements::bendingTerms(const Asked& asked, const InternalForces& unit,
                                    const std::optional<Formula>& load, const OpenStep& step) {
  const VirtualWork& work = loaded_->work;
  const Rib& rib = loaded_->rib;
  const ForceLabel label = kindOfDisplacement(asked.scalar).label;
  rib.showSection(step);
  const AxisFunction& moment = loaded_->along(Scalar::Moment, step);
  if (moment.isZero() && !unit.normal) {
    step.say("shift.unbent"_phrase);
    return 0;
  }
  // Only the first unit load goes without a number, and only if no redundant has taken its letters.
  const Structure& structure = loaded_->structure;
  const bool isPlain = structure.indeterminacy() == 0 || (bendsByHeight(structure) && !unit.normal);
  const std::size_t number =
      ++unitLoads_ + (isPlain ? 0 : static_cast<std::size_t>(structure.indeterminacy()));
  const std::string index = number == 1 ? "" : std::to_string(number);
  const Name unitMoment = "unit_moment"_role.sub(index);
  step.say(load ? "shift.matches"_phrase : "shift.unit_moment"_phrase,
           {unitMoment, load.value_or(0)});
  RibIntegral bending{"bending_integral"_role.sub(index), &moment, load ? &moment : &unit.moment};
  const bool half = step.records() && isHalved(work, bending);
  const OpenStep perLoad = step.per(unitLoadDimension(asked.scalar));
  InternalForces shown = unit;
  if (!load && step.records()) {
    shown = work.stress(unit.system, Case::UnitLoad, perLoad, half, index);
    bending.second = &shown.moment;
  }
  const ForceSystem& real = loaded_->system(step);
  const std::optional<AxisFunction> normal =
      shown.normal ? std::optional(work.along(real, Scalar::Normal, "normal"_role, step, half))
                   : std::nullopt;
  if (unitLoads_ == 1 || load) {
    step.say(load ? "shift.matching"_phrase : "shift.bending"_phrase,
             {nested(rib.element()), unitMoment, bending.name, load.value_or(0)});
  }
  if (unitLoads_ == 1 && structure.indeterminacy() == 0) {
    work.sayElement(step);
  }
  Formula sum =
      leaf(integrateAlongRib(work, {bending}, step)[0]) / (load.value_or(1) * rib.rigidity());
  if (normal && shown.normal) {
    step.say("shift.axial"_phrase);
    sum = sum + leaf(integrateAlongRib(work,
                                       {{"axial_integral"_role.sub(index), &*normal, &*shown.normal,
                                         1, Strain::Axial}},
                                       step)[0]) /
                    rib.axialRigidity();
  }
  return sum;
}

/// The shortening of the rib along its chord, and whatever gives.
Formula Displacements::otherTerms(const Asked& asked, const InternalForces& unit,
                                  const OpenStep& step) {
  const VirtualWork& work = loaded_->work;
  const Structure& structure = loaded_->structure;
  const ForceSystem& real = loaded_->system(step);
  const ForceLabel label = kindOfDisplacement(asked.scalar).label;
  Formula sum;
  const auto addTerm = [&](Phrase why, Case cause, const Formula& term) {
    if (!term.isNothing()) {
      step.say(why);
      sum = sum + step.define("movement"_role.in(cause), label.dimension, term);
    }
  };
  addTerm("shift.classroom"_phrase, Case::Shortening,
          work.classroomStrain(real.reactions) * work.thrustAlongChord(unit.system));
  const Phrase ofSprings =
      structure.tie && structure.tie->stiffness ? "shift.both_yield"_phrase : "shift.yield"_phrase;
  addTerm(structure.hasSprings() ? ofSprings : "shift.tie"_phrase, Case::Springs,
          work.yieldWork(unit.system.reactions, real.reactions));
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
    const OpenStep step = group.open("moved_hinge.title"_phrase);
    step.needs(structure.dimensions);
    if (loaded_->isStressed() && onlyHeatMoves()) {
      step.say("moved_hinge.unbent"_phrase);
    }
    return moveHinge(structure, loaded_->rib, onlyHeatMoves() ? Case::Actual : Case::Temperature,
                     step);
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
  const std::optional<Formula> held = atSupport(asked, parent);
  if (isElastic(asked) && !held) {
    loaded_->system(parent);
  }
  const auto asHeld = [&] {
    const ForceLabel label = kindOfDisplacement(asked.scalar).label;
    const OpenStep step = openStep(asked, parent);
    const Phrase gives =
        loaded_->structure.hasSprings() ? "shift.yields"_phrase : "shift.with_tie"_phrase;
    step.say(unsignedPart(held.value()).operands().empty() ? "shift.held"_phrase : gives);
    return step.define(label.name, label.dimension, held.value(), label.sense);
  };

  return byFirstRoute<Quantity>({
      {held.has_value(), asHeld},
      {[&] { return followsChords(asked) && (asked.thermal || onlyHeatMoves()); },
       [&] { return byChords(asked, parent); }},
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
  const int sense = senseOf(asked, step);

  const bool atHinge = structure.hasHingeAt(asked.at);
  const Loading load(structure.geometry,
                     {{unitLoadFor(asked.scalar, asked.at,
                                   atHinge ? std::optional(asked.side) : std::nullopt, sense)}});
  const Dimension per = unitLoadDimension(asked.scalar);
  const OpenStep aside = loaded_->sheet.scratch().per(per);
  InternalForces stressed = loaded_->work.stress(holdUnitLoad(load, aside), Case::UnitLoad, aside);
  const std::optional<Formula> matching = matchingLoad(asked, stressed);
  step.say(matching                        ? "shift.as_load"_phrase
           : structure.indeterminacy() > 0 ? "shift.on_released"_phrase
                                           : "shift.on_structure"_phrase,
           {nested(sense > 0 ? kind.along : kind.against), matching.value_or(0)});
  if (!matching) {
    stressed.system = holdUnitLoad(load, step.per(per));
  }
  const ForceSystem& unit = stressed.system;

  // The terms are movements along the unit load.
  Formula sum = isElastic(asked) ? bendingTerms(asked, stressed, matching, step) : Formula(0);
  sum = sum + (isElastic(asked) ? otherTerms(asked, stressed, step) : Formula(0));
  Formula thermal;
  if (rib.isHeated() && !thermalPart) {
    step.say("shift.temperature"_phrase);
    thermal = -(rib.thermalStrain() * loaded_->work.thrustTimesLength(unit));
  }
  const Formula settling =
      asked.thermal ? Formula(0) : negated(loaded_->work.supportWork(unit.reactions));
  const bool alone =
      sum.isNothing() && !thermalPart && (thermal.isNothing() || settling.isNothing());
  const auto named = [&](Case cause, const Formula& term) {
    return alone || term.isNothing()
               ? term
               : Formula(step.define("movement"_role.in(cause), label.dimension, term));
  };
  sum = sum + named(Case::Temperature, thermal);
  if (!settling.isNothing()) {
    step.say("shift.settlement"_phrase);
  }
  sum = sum + named(Case::Settlement, positiveFirst(settling));
  if (sense < 0) {
    step.say("shift.against"_phrase, {label.name});
    sum = alone ? positiveFirst(negated(sum)) : -sum;
  }
  sum = thermalPart ? sum + leaf(*thermalPart) : sum;

  Quantity result = step.define(label.name, label.dimension, sum, label.sense);
  if ((2 * asked.at.point.x / structure.geometry.span.value).toInteger()) {
    giveCoefficient(*loaded_, result, tabulatedLoad(*loaded_), step);
  }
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
    if (const auto sense = knownSign(change.value * net.right.evaluate()); sense && *sense != 0) {
      step.say(*sense > 0 ? "thrust_change.grows"_phrase : "thrust_change.falls"_phrase);
    }
    if (drift.isNothing()) {
      exactChange_ = {net.right * lever / (lever + rise) - net.right, change};
    }
    return change;
  });
}

void Displacements::check(const OpenStep& step) {
  if (loaded_->sheet.isSymbolic() || !movedHinge_.known()) {
    return;
  }
  const MovedHinge& moved =
      movedHinge_.get(loaded_->sheet.scratch(), [](const OpenStep&) { return MovedHinge(); });
  // After a larger movement the changed chords may no longer meet.
  if (!moved.exactRise ||
      std::abs(moved.up.value.toDouble()) > loaded_->structure.hinge().point.y.toDouble() / 20) {
    return;
  }
  step.say("check.exact_rise"_phrase);
  showEstimate(*moved.exactRise, moved.up, step);
  if (exactChange_) {
    const auto& [exact, change] = *exactChange_;
    step.say("check.same_moment"_phrase);
    showEstimate(exact, change, step);
  }
}

} // namespace intrados
