#include "solver/methods/elastic/virtual_work.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/sections/force_along.hpp"

namespace intrados {
namespace {

RibIntegral productIntegral(const Name& name, const AxisFunction& first, const AxisFunction& second,
                            std::function<Formula(std::size_t)> weight, int sign) {
  const Dimension dimension = first.label.dimension * second.label.dimension * dim::length;
  return {name, dimension, first.portions.with(second.portions.stations()),
          [&first, &second, weight = std::move(weight), sign](const Station& start) {
            const Formula& one = first.after(start);
            const Formula product = &first != &second ? one * second.after(start)
                                    : one.isNothing() ? one
                                                      : square(unsignedPart(one));
            return (sign < 0 ? -product : product) * weight(start.segment);
          }};
}

} // namespace

InternalForces VirtualWork::stress(const ForceSystem& system, Case loads, const OpenStep& step,
                                   Dimension per) const {
  const bool unit = per != dim::number;
  InternalForces stressed{system,
                          forceAlong(*structure_, system, Scalar::Moment,
                                     (unit ? "unit_moment"_role : "moment"_role).in(loads),
                                     step.per(per)),
                          {}};
  if (rib_->shortening() == RibShortening::Full) {
    step.say("virtual.normal"_phrase);
    stressed.normal =
        forceAlong(*structure_, system, Scalar::Normal,
                   (unit ? "unit_normal"_role : "normal"_role).in(loads), step.per(per));
  }
  return stressed;
}

RibIntegral VirtualWork::bending(const Name& name, const AxisFunction& first,
                                 const AxisFunction& second, int sign) const {
  const auto weight = [this](std::size_t segment) { return rib_->bendingWeight(segment); };
  RibIntegral integral = productIntegral(name, first, second, weight, sign);
  integral.rule = rule_;
  integral.factors = {&first, &second};
  integral.weight = weight;
  return integral;
}

RibIntegral VirtualWork::axial(const Name& name, const AxisFunction& first,
                               const AxisFunction& second) const {
  RibIntegral integral = productIntegral(
      name, first, second, [this](std::size_t segment) { return rib_->axialWeight(segment); }, 1);
  integral.showSimpson = false;
  return integral;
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
