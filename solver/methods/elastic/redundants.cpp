#include "solver/methods/elastic/redundants.hpp"

#include "solver/derivation/formula_tools.hpp"

#include "solver/methods/elastic/rib_integral.hpp"
#include "solver/methods/statics/statics.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Whether the released structure rests on a pin at A and on B, with both ends free to turn.
bool keepsPinAndRoller(const Structure& structure) {
  return includes(structure.primary, pinAndRoller) &&
         restraintOf(structure.primary, momentA) == nullptr &&
         restraintOf(structure.primary, momentB) == nullptr;
}

class RedundantChooser {
public:
  RedundantChooser(const VirtualWork& work, const Loading& unloaded, const OpenStep& step)
      : work_(&work), structure_(&work.structure()), unloaded_(&unloaded), step_(step) {}

  Redundants choose(Loads loads) {
    if (hasElasticCentre(*work_)) {
      addAtElasticCentre(loads);
    } else {
      for (const Restraint& redundant : structure_->redundants) {
        addUnit(redundant);
      }
    }
    return std::move(chosen_);
  }

private:
  void draw(const Reactions& reactions) const {
    const Structure& structure = *structure_;
    FreeBodyFigure figure = wholeBody(structure, {unloaded_, reactions});
    if (!reactions[tieForce].isNothing()) {
      const Quantity pull{{}, reactions[tieForce].evaluate(), dim::number};
      for (const Action& anchor : restraintOf(structure.restraints, tieForce)->actions) {
        figure.forces.push_back({anchor.at.point, anchor.force, pull, false, true, false});
      }
    }
    for (Arrow& force : figure.forces) {
      force.label.dimension = dim::number;
    }
    figure.released = true;
    figure.construction = {"caption.unit_system"_phrase};
    step_.add(std::move(figure));
  }

  void drawCentre(const Quantity& height, Loads loads) const {
    const Axis& axis = structure_->axis();
    const Point centre{structure_->geometry.span.value / 2, height.value};
    FreeBodyFigure figure = wholeBody(*structure_, {unloaded_, {}});
    figure.landmarks.push_back({"O_e", centre});
    figure.forces = {{centre, {1, 0}, {"thrust"_role, 1, dim::force}},
                     {centre, {}, {"centre_moment"_role, 1, dim::moment}, true}};
    if (loads == Loads::Any) {
      figure.forces.push_back({centre, {0, 1}, {"centre_shear"_role, 1, dim::force}});
    }
    figure.construction = {
        "caption.elastic_centre"_phrase,
        {{axis.a().point, centre, Guide::Style::Rigid},
         {axis.b().point, centre, Guide::Style::Rigid}},
        {},
        {{DimensionLine::Kind::Vertical, axis.b().point, {axis.b().point.x, centre.y}, height}}};
    step_.add(std::move(figure));
  }

  /// On straight members the weights are lengths, and act at their middles.
  [[nodiscard]] std::vector<Quantity> weightsOfMembers() const {
    const Axis& axis = structure_->axis();
    Formula weight;
    Formula moment;
    for (std::size_t index = 0; index < axis.size(); ++index) {
      const Curve& curve = axis.segment(index).curve();
      const Formula own(work_->rib().weight(index).evaluate() * (curve.to - curve.from),
                        dim::length);
      weight = weight + own;
      moment = moment + own * signedConstant((axis.junctions()[index].point.y +
                                              axis.junctions()[index + 1].point.y) /
                                                 2,
                                             dim::length);
    }
    step_.say("centre.members"_phrase);
    std::vector<Quantity> sums{step_.define("elastic_weight"_role, dim::length, weight)};
    sums.push_back(step_.define("elastic_moment"_role, dim::area, moment));
    return sums;
  }

  void add(ForceLabel label, const Reactions& reactions) {
    const std::string index =
        structure_->indeterminacy() == 1 ? "" : std::to_string(chosen_.list.size() + 1);
    const ForceSystem system{unloaded_, reactions};
    InternalForces unit{system,
                        alongRib(system, label.name, Scalar::Moment,
                                 {"unit_moment"_role.sub(index), dim::moment / label.dimension}),
                        {}};
    if (work_->rib().shortening() == RibShortening::Full) {
      unit.normal = alongRib(system, label.name, Scalar::Normal,
                             {"unit_normal"_role.sub(index), dim::force / label.dimension});
    }
    chosen_.list.push_back({std::move(label), index, std::move(unit)});
  }

  /// M or N under a unit redundant. Where one formula holds throughout, it is said once and stands
  /// for itself in the integrals.
  [[nodiscard]] AxisFunction alongRib(const ForceSystem& system, const Name& cause, Scalar scalar,
                                      const ForceLabel& label) const {
    AxisFunction function{Portions(*structure_, system), label, {}};
    const bool isMoment = scalar == Scalar::Moment;
    const auto has = [&](Reaction reaction) { return !system.reactions[reaction].isNothing(); };
    // Each member of a frame has x or y fixed, so no one of them shows a formula with both.
    const bool changes =
        function.portions.size() > 1 &&
        ((has(tieForce) && (has(verticalA) || has(inwardA) || has(momentA))) ||
         (isMoment && structure_->geometry.isFrame() && has(verticalA) && has(inwardA)));
    Formula general;
    for (std::size_t portion = 0; portion < function.portions.size(); ++portion) {
      const Cut cut = function.portions.cut(portion);
      Formula force = positiveFirst(sectionForce(
          *structure_, scalar, netForces(*structure_, system.reactions, {}, cut, Side::Left),
          isMoment ? Tangent() : work_->tangent(cut.at.segment, step_)));
      if (!force.isNothing() && changes) {
        function.portions.introduce(portion, step_);
        force = step_.define(label.name, label.dimension, force);
      } else if (general.isNothing() ||
                 (!general.evaluate().hasVariables() && force.evaluate().hasVariables())) {
        general = force;
      }
      function.formulas.push_back(force);
    }
    if (!general.isNothing() && !(isMoment && bendsByHeight(*structure_))) {
      step_.say(isMoment ? "unit.moment"_phrase : "unit.normal"_phrase,
                {label.name, general, cause});
    }
    return function;
  }

  void addUnit(const Restraint& redundant) {
    const bool onBeam = keepsPinAndRoller(*structure_) && !structure_->isHinged();
    ForceLabel label = labelOf(redundant);
    Reactions unit;
    if (redundant.kind == Reaction::Kind::Tie) {
      step_.needs(structure_->tie.value().working);
    }
    if (redundant.kind == Reaction::Kind::Tie && !structure_->isHinged()) {
      if (!bendsByHeight(*structure_)) {
        step_.say("unit.tie"_phrase);
      }
      unit = {{tieForce, 1}};
    } else if (onBeam) {
      Formula shear = structure_->levelOfB() / structure_->span();
      if (redundant.kind == Reaction::Kind::Turn) {
        shear = redundant.end == Support::A ? -(1 / structure_->span()) : 1 / structure_->span();
        unit = withForce(Reactions::onPins(shear, -shear), redundant, 1);
      } else {
        label = {"thrust"_role, dim::force, Sense::Inward};
        unit = Reactions::onPins(shear, -shear, 1);
      }
      if (!shear.isNothing()) {
        step_.say("unit.held_on_beam"_phrase, {label.name, shear});
      }
    } else {
      unit = reactionsToUnit(*structure_, redundant);
      std::vector<Remark> forces;
      for (const Restraint& each : structure_->primary) {
        if (!unit[each].isNothing()) {
          forces.push_back({"unit.reaction"_phrase, {each.name(), unit[each]}});
        }
      }
      step_.say("unit.held_by"_phrase, {redundant.name(), forces});
    }
    add(label, unit);
    if (structure_->indeterminacy() == 1) {
      draw(unit);
    }
  }

  /// The centroid of the elastic weights, whose sum is kept.
  Quantity findCentre() {
    const Geometry& geometry = structure_->geometry;
    const Rib& rib = work_->rib();
    if (rib.isSecantParabola() && !work_->rule()) {
      step_.say("centre.of_parabola"_phrase);
      return step_.define("centre_height"_role, dim::length, 2 * rib.rise() / 3);
    }
    step_.say("centre.weights"_phrase, {nested(rib.element())});
    AxisFunction height{Portions(geometry, {}), {"y"_role, dim::length}, {}};
    bool prismatic = geometry.isFrame();
    for (std::size_t index = 0; index < geometry.axis.size(); ++index) {
      prismatic = prismatic && !rib.weight(index).evaluate().hasVariables();
      height.formulas.push_back(height.portions.cut(index).names.value().y);
    }
    const std::vector<Quantity> sums =
        prismatic ? weightsOfMembers()
                  : integrateAlongRib(
                        *work_, {{"elastic_weight"_role}, {"elastic_moment"_role, &height}}, step_);
    chosen_.elasticWeight = sums[0];
    return step_.define("centre_height"_role, dim::length, sums[1] / sums[0]);
  }

  /// A hinge at midspan is itself the centre, and takes no moment.
  void addAtElasticCentre(Loads loads) {
    const bool hinged = structure_->isHinged();
    chosen_.atCentre = true;
    step_.say(hinged ? "centre.at_hinge"_phrase : "centre.why"_phrase);
    Formula height;
    if (hinged) {
      height = structure_->geometry.written(structure_->hinge().y());
    } else {
      const Quantity centre = findCentre();
      // The figure shows it, and the step defines the redundants, even where no thrust arises.
      step_.wants(centre);
      drawCentre(centre, loads);
      height = centre;
    }
    add({hinged ? "centre_thrust"_role : "thrust"_role, dim::force, Sense::Inward},
        {{inwardA, 1}, {inwardB, 1}, {momentA, height}, {momentB, height}});
    if (!hinged) {
      add({"centre_moment"_role, dim::moment}, {{momentA, 1}, {momentB, 1}});
    }
    if (loads == Loads::Symmetric) {
      step_.say("centre.no_shear"_phrase);
      return;
    }
    const Formula half = structure_->span() / 2;
    add({"centre_shear"_role, dim::force},
        {{verticalA, 1}, {verticalB, -Formula(1)}, {momentA, -half}, {momentB, half}});
  }

  const VirtualWork* work_;
  const Structure* structure_;
  const Loading* unloaded_;
  OpenStep step_;
  Redundants chosen_;
};

} // namespace

Redundants chooseRedundants(const VirtualWork& work, const Loading& unloaded, Loads loads,
                            const OpenStep& step) {
  step.needs(work.structure().dimensions);
  return RedundantChooser(work, unloaded, step.per(dim::number)).choose(loads);
}

bool hasElasticCentre(const VirtualWork& work) {
  const Structure& structure = work.structure();
  if (!structure.holds(std::array{verticalA, inwardA, momentA, verticalB, inwardB, momentB}) ||
      structure.tie || structure.hasSprings(inwardB)) {
    return false;
  }
  if (structure.isHinged() && (structure.hasSprings() || !keepsPinAndRoller(structure) ||
                               2 * structure.hinge().point.x != structure.geometry.span.value)) {
    return false;
  }
  return isHalved(work, {});
}

bool bendsByHeight(const Structure& structure) {
  return structure.indeterminacy() == 1 && structure.thrust() != nullptr &&
         structure.heightOfB().isZero() && (!structure.tie || structure.tie->height.value.isZero());
}

Remark describeRelease(const Structure& structure) {
  const bool toPins = keepsPinAndRoller(structure);
  std::vector<Remark> names;
  for (const Restraint& each : structure.redundants) {
    names.push_back({"item"_phrase, {each == inwardB && toPins ? "thrust"_role : each.name()}});
  }
  const auto frees = [&](std::initializer_list<Reaction> these) {
    return toPins && std::equal(these.begin(), these.end(), structure.redundants.begin(),
                                structure.redundants.end());
  };
  const std::array<std::pair<bool, Phrase>, 9> sentences{{
      {structure.isHinged() && frees({momentA, momentB}), "release.one_hinged"_phrase},
      {structure.isHinged() && toPins, "release.to_hinges"_phrase},
      {frees({inwardB}),
       structure.redundants.front().stiffness ? "release.spring"_phrase : "release.thrust"_phrase},
      {frees({tieForce}), "release.tie"_phrase},
      {frees({momentA, momentB}), "release.fixed_sliding"_phrase},
      {frees({inwardB, momentA, momentB}), "release.fixed"_phrase},
      {frees({tieForce, momentA, momentB}), "release.fixed_tied"_phrase},
      {toPins, "release.to_beam"_phrase},
      {true, "release.any"_phrase},
  }};
  return {
      std::ranges::find_if(sentences, [](const auto& each) { return each.first; })->second,
      {std::int64_t{structure.indeterminacy()},
       nested(structure.geometry.isFrame() ? "release.frame"_phrase : "release.curved_beam"_phrase),
       names}};
}

} // namespace intrados
