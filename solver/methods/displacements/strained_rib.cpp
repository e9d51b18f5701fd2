#include "solver/methods/displacements/strained_rib.hpp"

#include "solver/methods/elastic/summing.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

Portions portionsForStrains(const VirtualWork& work, const ForceSystem& system,
                            std::vector<Station> stops) {
  const Structure& structure = work.structure();
  std::ranges::copy(work.rib().stopsOfQuadrature(), std::back_inserter(stops));
  stops.insert(stops.end(), structure.hinges.begin(), structure.hinges.end());
  if (structure.tie) {
    stops.insert(stops.end(), {structure.tie->left, structure.tie->right});
  }
  return Portions(structure, system).with(stops);
}

/// The reactions of a redundant arch are the longest formulas of all, and only their numbers count.
ForceSystem withSampledReactions(const ForceSystem& system, const Bindings& sample) {
  return {system.loading, system.reactions.each([&](const Formula& reaction) {
            return reaction.isNothing() ? reaction : Formula(valueAtSample(reaction, sample));
          })};
}

std::size_t placeNumber(const Portions& portions, const Station& at) {
  return portions.geometry().axis.order(at, portions.stations().back()) == 0
             ? portions.size()
             : portions.beside(at, Side::Right);
}

std::vector<StrainedPiece> strainsOf(const VirtualWork& work, const ForceSystem& system,
                                     bool imposed, const Portions& portions,
                                     const Bindings& sample) {
  const Structure& structure = work.structure();
  const Rib& rib = work.rib();
  const InternalForces forces =
      work.stress(system, Case::Actual, structure.dimensions.sheet().scratch());
  const Value rigidity = rib.rigidity().evaluate();
  const Value thermal = imposed && rib.isHeated() ? rib.thermalStrain().evaluate() : Value();
  const Value chordStrain = work.classroomStrain(system.reactions).evaluate();
  std::vector<StrainedPiece> pieces;
  for (std::size_t index = 0; index < portions.size(); ++index) {
    const Station& start = portions.start(index);
    const Curve curve = portions.curve(index);
    Value strain = thermal;
    if (forces.normal) {
      const Formula share =
          rib.weight(start.segment, Strain::Axial) / portions.segment(index).speed();
      strain -= (structure.tensionPositive ? -1 : 1) *
                (forces.normal->after(start) * share / rib.axialRigidity()).evaluate();
    }
    const Cut cut = cutAt(structure, start);
    const bool inChord = !structure.tie || cutsTie(structure, cut);
    pieces.push_back(
        {curve, (forces.moment.after(start) * rib.weight(start.segment)).evaluate() / rigidity,
         (inChord ? strain - chordStrain : strain) * derivative(curve.x, curve.variable),
         strain * derivative(curve.y, curve.variable)});
  }
  if (const auto& rule = work.rule()) {
    for (StrainedPiece& piece : pieces) {
      piece.nodes.emplace();
    }
    for (const RuleNode& node : nodesOf(*rule, portions)) {
      for (const std::size_t portion : node.portions) {
        pieces[portion].nodes.value().emplace_back(
            sampled(node.parameter, sample), sampled(node.weight / node.portions.size(), sample));
      }
    }
  }
  return pieces;
}

/// A restraint gives way against its own force, and goes with its support.
Hold holdOf(const Restraint& restraint, const VirtualWork& work, const Reactions& reactions,
            bool imposed, const Portions& portions, const Bindings& sample) {
  const auto number = [&](const Formula& formula) { return sampled(formula.evaluate(), sample); };
  const Formula& force = reactions[restraint];
  const Action& unit = restraint.actions.front();
  Hold hold{
      placeNumber(portions, unit.at),
      {sampled(unit.force.x, sample), sampled(unit.force.y, sample), sampled(unit.couple, sample)}};
  if (restraint == tieForce) {
    const TieLine& tie = work.structure().tie.value();
    hold.given = tie.stiffness ? -number(force * work.tieLength() / *tie.stiffness) : 0;
    hold.from = placeNumber(portions, tie.right);
    return hold;
  }
  if (const Rib::Shift& shift = work.rib().shift(restraint.end); imposed) {
    hold.given = hold.along.right * number(shift.right) + hold.along.up * number(shift.up) +
                 hold.along.turn * number(shift.turn);
  }
  hold.given -= restraint.stiffness ? number(force / *restraint.stiffness) : 0;
  return hold;
}

Holds holdsOf(const VirtualWork& work, const Reactions& reactions, bool imposed,
              const Portions& portions, const Bindings& sample) {
  const Structure& structure = work.structure();
  Holds holds;
  for (const Restraint& each : structure.primary) {
    holds.primary.push_back(holdOf(each, work, reactions, imposed, portions, sample));
  }
  for (const Restraint& each : structure.redundants) {
    holds.spare.push_back(holdOf(each, work, reactions, imposed, portions, sample));
  }
  if (structure.isHinged()) {
    holds.hinge = placeNumber(portions, structure.hinge());
  }
  return holds;
}

} // namespace

StrainedRib::StrainedRib(const VirtualWork& work, const ForceSystem& system, bool imposed,
                         const Bindings& sample, const std::vector<Station>& stops)
    : structure(&work.structure()),
      compliance(
          sampled((pow(structure->span(), Formula(3)) / work.rib().rigidity()).evaluate(), sample)),
      portions(portionsForStrains(work, system, stops)),
      kinematics(strainsOf(work, withSampledReactions(system, sample), imposed, portions, sample),
                 holdsOf(work, system.reactions, imposed, portions, sample), sample) {}

double StrainedRib::tolerance(double forceScale) const {
  // Where the moment is nil but for rounding, the displacements give no scale of their own.
  constexpr double rounding = 1e-11;
  return checkTolerance * kinematics.scale() + rounding * forceScale * compliance;
}

Movement StrainedRib::movementAt(const Station& at, Side side) const {
  Movement movement = kinematics.movementAt(placeNumber(portions, at));
  if (side == Side::Left && structure->hasHingeAt(at)) {
    movement.turn -= kinematics.hingeTurn();
  }
  return movement;
}

} // namespace intrados
