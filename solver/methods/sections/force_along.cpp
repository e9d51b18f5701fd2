#include "solver/methods/sections/force_along.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/statics/symmetry.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// A girder's shear needs only the cable's drop from one hanger to the next.
bool isReadOffHangers(const Structure& structure, Scalar scalar) {
  return structure.geometry.hasSeparateHangers() && scalar == Scalar::Shear;
}

/// A girder's moment is relieved by H times the sag of its cable, as at a single section.
bool isBySag(const Structure& structure, Scalar scalar) {
  return structure.kind->relievedBeam && scalar == Scalar::Moment && structure.axis().size() == 1;
}

void showGeometryUsed(const Structure& structure, const ForceSystem& system, const OpenStep& step) {
  const bool tied = !system.reactions[tieForce].isNothing();
  if (tied || !system.reactions[inwardA].isNothing() ||
      system.loading->has(Component::Kind::Right) ||
      !std::ranges::all_of(structure.axis().segments(), &Segment::runsWithX)) {
    structure.geometry.showCoordinates(step);
  }
  if (tied) {
    step.needs(structure.tie.value().working);
  }
}

class ForceAlong {
public:
  ForceAlong(const Structure& structure, const ForceSystem& system, Scalar scalar,
             const OpenStep& step)
      : structure_(&structure), system_(&system), scalar_(scalar), step_(step) {}

  /// Shows the first so many portions.
  void workEach(AxisFunction& function, std::size_t shown) const {
    const Portions& portions = function.portions;
    std::optional<Quantity> sag;
    if (isBySag(*structure_, scalar_) && shown > 0) {
      step_.needs(structure_->geometry.working);
      step_.say("section.sag"_phrase);
      sag = step_.per(dim::number)
                .define("below_chord"_role, dim::length,
                        positiveFirst(
                            negated(portions.segment(0).height(Formula::symbol(runningX())))));
    }
    for (std::size_t index = 0; index < portions.size(); ++index) {
      const OpenStep step = index < shown ? step_ : step_.sheet().scratch();
      Cut cut = portions.cut(index);
      if (sag) {
        cut.names.value().y = -*sag;
      }
      const Side part = system_->loading->lighterSide(cut);
      const Phrase whole = part == Side::Left ? "portion.left"_phrase : "portion.right"_phrase;
      step.say(portions.size() == 1 ? whole : "portion.next"_phrase,
               {nested(portions.describe(index)), sideName(part)});
      const Formula force = formula(system_->loading->on(part, cut, step), cut, part);
      function.formulas.emplace_back(
          step.per(dim::number).define(function.label.name, function.label.dimension, force));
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
      !isBySag(structure, scalar) && !(structure.kind->relievedBeam && scalar == Scalar::Shear) &&
      (scalar != Scalar::BeamShear || !structure.axis().segment(0).runsWithX())) {
    showGeometryUsed(structure, system, step);
  }
  const ForceAlong work(structure, system, scalar, step);
  if (system.loading->isMany()) {
    work.tabulate(function);
    return function;
  }
  const std::size_t count = function.portions.size();
  if (count > 1 && step.records() && function.label.sense == Sense::Sagging &&
      isSymmetric(*system.loading, structure.geometry)) {
    AxisFunction trial = function;
    work.workEach(trial, 0);
    if (isMirrored(trial.pieces())) {
      work.workEach(function, (count + 1) / 2);
      step.say("portion.mirrored"_phrase);
      return function;
    }
  }
  work.workEach(function, count);
  return function;
}

void drawGeneralSection(const Structure& structure, const ForceSystem& system,
                        const OpenStep& step) {
  if (system.loading->isMany() || structure.geometry.isChain) {
    return;
  }
  ifWithinReach([&] {
    const Portions portions(structure, system);
    // Where there is a tie, the section passes through it.
    const std::size_t index = structure.tie ? portions.beside(structure.tie->left, Side::Right) : 0;
    const Station at =
        structure.axis().atX((portions.start(index).point.x + 2 * portions.end(index).point.x) / 3 /
                             (portions.size() == 1 ? 2 : 1));
    const Side part = system.loading->lighterSide(portions.cut(index));
    FreeBodyFigure figure = partBody(structure, system, cutAt(structure, at), part);
    figure.cut = faceAt(structure, cutAt(structure, at), part);
    for (LoadPicture& load : figure.loads) {
      auto* spread = std::get_if<DistributedPicture>(&load);
      if (spread != nullptr && spread->profile.empty() && !spread->isUniform()) {
        Quantity& atCut = part == Side::Left ? spread->end : spread->start;
        atCut.name = atCut.name.empty() && !atCut.value.isZero() ? "local_intensity"_role.sub("x")
                                                                 : atCut.name;
      }
    }
    const Cut named{.geometry = &structure.geometry, .at = at};
    for (const Arrow& resultant : system.loading->resultants(part, &named)) {
      if (resultant.label.name.place().find('x') != std::string::npos) {
        figure.resultants.push_back(resultant);
      }
    }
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
