#include "solver/methods/diagrams/thrust_line.hpp"

namespace intrados {

PiecewiseAnswer traceThrustLine(LoadedStructure& loaded, const OpenStep& parent) {
  const AxisFunction& moment = loaded.along(Scalar::Moment, parent);
  const ForceSystem& system = loaded.system(parent);
  const OpenStep step = parent.open("thrust_line.title"_phrase);
  step.setRole(Step::Role::Answer);
  step.say("thrust_line.eddy"_phrase);
  const OpenStep lines = loaded.loading().isMany() ? loaded.sheet.scratch() : step;
  const Portions& portions = moment.portions;
  AxisFunction height{portions, {"thrust_line"_role, dim::length}, {}};
  const std::vector<Cut> cuts = portions.cuts();
  const std::vector<LoadOnPart> shares = loaded.loading().sweep(cuts);
  for (std::size_t index = 0; index < portions.size(); ++index) {
    const Formula thrust =
        netForces(loaded.structure, system.reactions, shares[index], cuts[index], Side::Left).right;
    if (thrust.evaluate().isZero()) {
      throw Refused("thrust_line.no_thrust"_phrase);
    }
    portions.introduce(index, lines);
    height.formulas.emplace_back(
        lines.define("thrust_line"_role, dim::length,
                     cuts[index].names.value().y + moment.formulas[index] / thrust));
  }
  step.add(ThrustLineFigure{height.pieces()});
  return height.answer();
}

} // namespace intrados
