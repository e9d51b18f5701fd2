#include "solver/methods/elastic/virtual_work.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/sections/force_along.hpp"

#include <algorithm>

namespace intrados {
namespace {

bool hasRoots(const Segment& segment) { return segment.runsWithX() && !segment.isStraight(); }

} // namespace

InternalForces VirtualWork::stress(const ForceSystem& system, Case loads, const OpenStep& step,
                                   bool half, std::string_view index) const {
  const bool unit = loads == Case::UnitLoad;
  InternalForces stressed{system,
                          along(system, Scalar::Moment,
                                unit ? "unit_moment"_role.sub(index) : "moment"_role.in(loads),
                                step, half),
                          {}};
  if (rib_->shortening() == RibShortening::Full) {
    step.say("virtual.normal"_phrase);
    stressed.normal =
        along(system, Scalar::Normal,
              unit ? "unit_normal"_role.sub(index) : "normal"_role.in(loads), step, half);
  }
  return stressed;
}

AxisFunction VirtualWork::along(const ForceSystem& system, Scalar scalar, const Name& name,
                                const OpenStep& step, bool half) const {
  if (system.loading->isMany() || !step.records()) {
    return forceAlong(*structure_, system, scalar, name, step);
  }
  const OpenStep scratch = step.sheet().scratch();
  AxisFunction function = forceAlong(*structure_, system, scalar, name,
                                     scratch.per(dim::force / step.shown(dim::force)));
  const Portions& portions = function.portions;
  half = half && portions.size() > 1 && isMirrored(function.pieces());
  if (!system.reactions[inwardA].isNothing() || !system.reactions[tieForce].isNothing() ||
      system.loading->has(Component::Kind::Right) || !portions.segment(0).runsWithX() ||
      structure_->axis().size() > 1) {
    structure_->geometry.showCoordinates(step);
  }
  bool vanishes = false;
  for (std::size_t index = 0; index < (half ? (portions.size() + 1) / 2 : portions.size());
       ++index) {
    const Value value = function.formulas[index].evaluate();
    if (value.isZero()) {
      vanishes = true;
      continue;
    }
    const Cut cut = portions.cut(index);
    const Side part = system.loading->lighterSide(cut);
    const Tangent direction = scalar == Scalar::Normal ? tangent(cut.at.segment, step) : Tangent();
    if (portions.size() > 1) {
      step.say("portion.heading"_phrase, {nested(portions.describeEnds(index))});
    }
    const Formula force = sectionForce(
        *structure_, scalar,
        netForces(*structure_, system.reactions, system.loading->on(part, cut, step), cut, part),
        direction);
    if (scalar == Scalar::Normal && hasRoots(portions.segment(index))) {
      function.formulas[index] = Formula::symbol({name, value, function.label.dimension});
      step.add(Equation{function.formulas[index], force, {}});
    } else {
      step.per(dim::number).aside(name, function.label.dimension, force);
    }
  }

  if (vanishes) {
    const Phrase rest = half ? "virtual.zero_in_half"_phrase : "virtual.zero_elsewhere"_phrase;
    step.say(function.isZero() ? "virtual.zero"_phrase : rest, {name});
  }
  const auto unshown = std::span(function.formulas).subspan((portions.size() + 1) / 2);
  if (half &&
      std::ranges::any_of(unshown, [](const Formula& each) { return !each.evaluate().isZero(); })) {
    step.say("virtual.mirrored"_phrase);
  }
  return function;
}

bool VirtualWork::isUnexplained(const Value& value, const OpenStep& step) const {
  if (!step.records() || std::ranges::find(explained_, value) != explained_.end()) {
    return false;
  }
  explained_.push_back(value);
  return true;
}

void VirtualWork::showLimit(const Station& at, const Value& angle, const Curve& curve,
                            const OpenStep& step) const {
  // A round angle needs no working, unless it is that of a support.
  const bool atSupport = at.point == structure_->axis().a().point;
  if (!angle.isNumeric() || (2 * angle / Value::pi()).toInteger() ||
      (!atSupport && (angle / Value::pi()).isRational()) || curve.x.hasSymbols() ||
      !isUnexplained(angle, step)) {
    return;
  }
  const Value middle = substitute(curve.x, curve.variable, Value::pi() / 2);
  const Value radius = middle - substitute(curve.x, curve.variable, 0);
  const Axis& axis = structure_->axis();
  step.say("integral.limit"_phrase,
           {nested(describe(axis, at)),
            (signedConstant(middle, dim::length) - signedConstant(at.point.x, dim::length)) /
                Formula(radius, dim::length),
            Quantity{{}, angle, dim::angle}, Quantity{{}, approximate(angle), dim::radians}});
}

void VirtualWork::sayElement(const OpenStep& step) const {
  if (structure_->geometry.radius && rib_->element().phrase == "formula.ds"_phrase && !rule_) {
    step.say("formula.on_circle"_phrase);
  }
}

void VirtualWork::showSlope(std::size_t segment, const OpenStep& step) const {
  const Segment& along = structure_->axis().segment(segment);
  if (isUnexplained(along.curve().y, step)) {
    along.showDirection(step, along.coordinates(Formula::symbol(along.variable())));
  }
}

Tangent VirtualWork::tangent(std::size_t segment, const OpenStep& step) const {
  if (!hasRoots(structure_->axis().segment(segment))) {
    return structure_->geometry.runningTangent(segment, step);
  }
  showSlope(segment, step);
  Tangent named = structure_->geometry.runningTangent(segment, step.sheet().scratch());
  named.sine = Formula::symbol({"slope"_role.of(Ratio::Sine), named.sine.evaluate(), dim::number});
  named.cosine =
      Formula::symbol({"slope"_role.of(Ratio::Cosine), named.cosine.evaluate(), dim::number});
  return named;
}

Formula VirtualWork::stretch(std::size_t segment, Strain strain, const OpenStep& step) const {
  Formula rate = rib_->stretch(segment, strain);
  if (!rate.hasVariables() || !hasRoots(structure_->axis().segment(segment))) {
    return rate;
  }
  if (step.records()) {
    step.say("virtual.secant"_phrase);
    showSlope(segment, step);
  }
  return 1 / Formula::symbol({"slope"_role.of(Ratio::Cosine), 1 / rate.evaluate(), dim::number});
}

Formula VirtualWork::projectedThrust(const ForceSystem& unit, bool chordOnly) const {
  const Structure& structure = *structure_;
  const Axis& axis = structure.axis();
  std::vector<Station> ends = unit.loading->breaks();
  ends.insert(ends.end(), {axis.a(), axis.b()});
  if (structure.tie) {
    ends.insert(ends.end(), {structure.tie->left, structure.tie->right});
  }
  ends = axis.sorted(std::move(ends));
  const OpenStep scratch = structure.dimensions.sheet().scratch();
  Formula sum;
  for (std::size_t index = 1; index < ends.size(); ++index) {
    const Cut cut = cutAt(structure, ends[index - 1]);
    if (chordOnly && structure.tie && !cutsTie(structure, cut)) {
      continue;
    }
    const Side part = unit.loading->lighterSide(cut);
    const NetForces net =
        netForces(structure, unit.reactions, unit.loading->on(part, cut, scratch), cut, part);
    const Station& to = ends[index];
    sum = sum + (chordOnly ? Formula(0) : times(net.up, cut.below(to.y()))) +
          net.right * cut.before(to.x());
  }
  return positiveFirst(sum);
}

Formula VirtualWork::thrustTimesLength(const ForceSystem& unit) const {
  return projectedThrust(unit, false);
}

Formula VirtualWork::thrustAlongChord(const ForceSystem& unit) const {
  return projectedThrust(unit, true);
}

Formula VirtualWork::classroomStrain(const Reactions& real) const {
  if (rib_->shortening() != RibShortening::Approximate) {
    return 0;
  }
  const Formula strain = (structure_->tie ? real[tieForce] : real[inwardB]) / rib_->axialRigidity();
  return tieLength().evaluate() == structure_->geometry.span.value
             ? strain
             : strain * structure_->span() / tieLength();
}

Formula VirtualWork::supportWork(const Reactions& unit) const {
  Formula work;
  for (const auto& [which, force] : unit) {
    if (which != tieForce) {
      const Action along = actionOf(structure_->axis(), which);
      const Rib::Shift& shift = rib_->shift(which.end);
      work = work + force * (signedConstant(along.force.x) * shift.right +
                             signedConstant(along.force.y) * shift.up +
                             signedConstant(along.couple) * shift.turn);
    }
  }
  return positiveFirst(work);
}

Formula VirtualWork::tieLength() const {
  const auto& tie = structure_->tie;
  if (tie && tie->length) {
    return *tie->length;
  }
  return tie ? structure_->geometry.written(tie->right.x() - tie->left.x()) : structure_->span();
}

Formula VirtualWork::yieldWork(const Reactions& unit, const Reactions& real) const {
  Formula work;
  if (const auto& tie = structure_->tie; tie && tie->stiffness) {
    work = unit[tieForce] * real[tieForce] * tieLength() / *tie->stiffness;
  }
  for (const Restraint& each : structure_->restraints) {
    if (each.stiffness) {
      work = work + unit[each] * real[each] / *each.stiffness;
    }
  }
  return work;
}

} // namespace intrados
