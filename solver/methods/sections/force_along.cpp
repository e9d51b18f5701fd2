#include "solver/methods/sections/force_along.hpp"

#include "solver/derivation/blame.hpp"

namespace intrados {
namespace {

/// A girder's shear needs only the cable's drop from one hanger to the next.
bool isReadOffHangers(const Structure& structure, Scalar scalar) {
  return structure.geometry.hasSeparateHangers() && scalar == Scalar::Shear;
}

void showGeometryUsed(const Structure& structure, const ForceSystem& system, const OpenStep& step) {
  const Axis& axis = structure.axis();
  bool used = !system.reactions[inwardA].isNothing() || !system.reactions[tieForce].isNothing() ||
              system.loading->has(Component::Kind::Right);
  for (std::size_t index = 0; index < axis.size() && !used; ++index) {
    used = !axis.segment(index).runsWithX();
  }
  if (used) {
    structure.geometry.showCoordinates(step);
  }
}

class ForceAlong {
public:
  ForceAlong(const Structure& structure, const ForceSystem& system, Scalar scalar,
             const OpenStep& step)
      : structure_(&structure), system_(&system), scalar_(scalar), step_(step) {}

  void workEach(AxisFunction& function) const {
    const Portions& portions = function.portions;
    for (std::size_t index = 0; index < portions.size(); ++index) {
      const Cut cut = portions.cut(index);
      const Side part = system_->loading->lighterSide(cut);
      step_.say(portions.size() == 1 ? "portion.only"_phrase : "portion.next"_phrase,
                {nested(portions.describe(index)), sideName(part)});
      const Formula force = formula(system_->loading->on(part, cut, step_), cut, part);
      function.formulas.emplace_back(
          step_.per(dim::number).define(function.label.name, function.label.dimension, force));
    }
  }

  void tabulate(AxisFunction& function) const {
    const Portions& portions = function.portions;
    const std::vector<Cut> cuts = portions.cuts();
    const std::vector<LoadOnPart> shares = system_->loading->sweep(cuts);
    const Quantity heading{function.label.name, 0, function.label.dimension};
    Table table{{{Remark("column.from_x"_phrase), dim::length},
                 {Remark("column.to_x"_phrase), dim::length},
                 {Formula::symbol(heading), heading.dimension}}};
    for (std::size_t index = 0; index < portions.size(); ++index) {
      const Value value = formula(shares[index], cuts[index], Side::Left).evaluate();
      function.formulas.emplace_back(Quantity{heading.name, value, heading.dimension});
      table.rows.push_back({portions.start(index).point.x, portions.end(index).point.x, value});
    }
    step_.say("portion.table"_phrase);
    step_.add(std::move(table));
  }

private:
  [[nodiscard]] Formula formula(const LoadOnPart& loads, const Cut& cut, Side part) const {
    const Tangent tangent =
        needsTangent(*structure_, scalar_)
            ? structure_->geometry.runningTangent(
                  cut.at.segment,
                  isReadOffHangers(*structure_, scalar_) ? step_.sheet().scratch() : step_)
            : Tangent();
    return forceOrStress(*structure_, scalar_,
                         netForces(*structure_, system_->reactions, loads, cut, part), cut,
                         tangent);
  }

  const Structure* structure_;
  const ForceSystem* system_;
  Scalar scalar_;
  OpenStep step_;
};

} // namespace

AxisFunction forceAlong(const Structure& structure, const ForceSystem& system, Scalar scalar,
                        const Name& name, const OpenStep& step) {
  AxisFunction function{Portions(structure, system), labelOf(structure, scalar), {}};
  function.label.name = name;
  function.label.dimension = step.shown(function.label.dimension);
  if (scalar != Scalar::Tension && !isReadOffHangers(structure, scalar) &&
      (scalar != Scalar::BeamShear || !structure.axis().segment(0).runsWithX())) {
    showGeometryUsed(structure, system, step);
  }
  const ForceAlong work(structure, system, scalar, step);
  if (system.loading->isMany()) {
    work.tabulate(function);
  } else {
    work.workEach(function);
  }
  return function;
}

void drawGeneralSection(const Structure& structure, const ForceSystem& system,
                        const OpenStep& step) {
  if (system.loading->isMany() || structure.geometry.isChain) {
    return;
  }
  ifWithinReach([&] {
    const Portions portions(structure, system);
    const Station at =
        structure.axis().atX((portions.start(0).point.x + 2 * portions.end(0).point.x) / 3 /
                             (portions.size() == 1 ? 2 : 1));
    const Side part = system.loading->lighterSide(portions.cut(0));
    FreeBodyFigure figure = partBody(structure, system, cutAt(structure, at), part);
    figure.cut = faceAt(structure, cutAt(structure, at), part);
    const Point& a = structure.axis().a().point;

    figure.construction = {"caption.general_section"_phrase,
                           {},
                           {},
                           {{DimensionLine::Kind::Horizontal, a, at.point, "x"_role.variable()}}};
    if (structure.kind->ordinate == Scalar::Height) {
      figure.construction->dimensions.push_back(
          {DimensionLine::Kind::Vertical, a, at.point, "y"_role.variable()});
    }
    step.add(std::move(figure));
  });
}

} // namespace intrados
