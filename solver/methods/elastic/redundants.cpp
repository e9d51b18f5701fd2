#include "solver/methods/elastic/redundants.hpp"

#include "solver/derivation/formula_tools.hpp"

#include "solver/methods/statics/statics.hpp"

namespace intrados {
namespace {

/// Whether it is fixed at both ends and symmetric, so that its redundants can be uncoupled.
bool hasElasticCentre(const VirtualWork& work) {
  const Structure& structure = work.structure();
  if (!structure.holds(std::array{verticalA, inwardA, momentA, verticalB, inwardB, momentB}) ||
      structure.isHinged() || structure.tie || structure.hasSprings(inwardB)) {
    return false;
  }
  const Portions segments(structure.geometry, {});
  std::vector<Piece> weights;
  weights.reserve(segments.size());
  for (std::size_t index = 0; index < segments.size(); ++index) {
    weights.push_back({segments.curve(index), work.rib().bendingWeight(index).evaluate()});
  }
  return isMirrored(weights);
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

  void drawCentre(const Quantity& height) const {
    const Axis& axis = structure_->axis();
    const Point centre{structure_->geometry.span.value / 2, height.value};
    FreeBodyFigure figure = wholeBody(*structure_, {unloaded_, {}});
    figure.landmarks.push_back({"O", centre});
    figure.forces = {{centre, {1, 0}, {"thrust"_role, 1, dim::force}},
                     {centre, {0, 1}, {"centre_shear"_role, 1, dim::force}},
                     {centre, {}, {"centre_moment"_role, 1, dim::moment}, true}};
    figure.construction = {
        "caption.elastic_centre"_phrase,
        {{axis.a().point, centre, Guide::Style::Rigid},
         {axis.b().point, centre, Guide::Style::Rigid}},
        {},
        {{DimensionLine::Kind::Vertical, axis.b().point, {axis.b().point.x, centre.y}, height}}};
    step_.add(std::move(figure));
  }

  /// On straight members the weights are lengths, and act at their middles.
  [[nodiscard]] std::pair<Quantity, Quantity> weightsOfMembers() const {
    const Axis& axis = structure_->axis();
    Formula weight;
    Formula moment;
    for (std::size_t index = 0; index < axis.size(); ++index) {
      const Curve& curve = axis.segment(index).curve();
      const Formula own(work_->rib().bendingWeight(index).evaluate() * (curve.to - curve.from),
                        dim::length);
      weight = weight + own;
      moment = moment + own * signedConstant((axis.junctions()[index].point.y +
                                              axis.junctions()[index + 1].point.y) /
                                                 2,
                                             dim::length);
    }
    step_.say("centre.members"_phrase);
    return {step_.define("elastic_weight"_role, dim::length, weight),
            step_.define("elastic_moment"_role, dim::area, moment)};
  }

  void add(ForceLabel label, const Reactions& reactions) {
    if (!chosen_.elasticWeight) {
      draw(reactions);
    }
    const std::string index =
        structure_->indeterminacy() == 1 ? "" : std::to_string(chosen_.list.size() + 1);
    const ForceSystem system{unloaded_, reactions};
    InternalForces unit{system,
                        alongRib(system, Scalar::Moment,
                                 {"unit_moment"_role.sub(index), dim::moment / label.dimension}),
                        {}};
    if (work_->rib().shortening() == RibShortening::Full) {
      unit.normal = alongRib(system, Scalar::Normal,
                             {"unit_normal"_role.sub(index), dim::force / label.dimension});
    }
    chosen_.list.push_back({std::move(label), index, std::move(unit)});
  }

  /// M or N under a unit redundant. A moment as plain as −y stands for itself in the integrals.
  [[nodiscard]] AxisFunction alongRib(const ForceSystem& system, Scalar scalar,
                                      const ForceLabel& label) const {
    AxisFunction function{Portions(*structure_, system), label, {}};
    const bool isMoment = scalar == Scalar::Moment;
    for (std::size_t portion = 0; portion < function.portions.size(); ++portion) {
      const Cut cut = function.portions.cut(portion);
      Formula force = sectionForce(
          *structure_, scalar, netForces(*structure_, system.reactions, {}, cut, Side::Left),
          isMoment ? Tangent() : structure_->geometry.runningTangent(cut.at.segment, step_));
      if (isMoment ? !unsignedPart(force).operands().empty() : !force.isNothing()) {
        function.portions.introduce(portion, step_);
        force = step_.define(label.name, label.dimension, positiveFirst(force));
      } else if (isMoment && portion == 0 &&
                 (system.reactions[tieForce].isNothing() || function.portions.size() == 1)) {
        step_.say("unit.plain_moment"_phrase, {label.name, force});
      }
      function.formulas.push_back(force);
    }
    return function;
  }

  void addUnit(const Restraint& redundant) {
    structure_->geometry.showCoordinates(step_);
    const bool onBeam = keepsPinAndRoller(*structure_) && !structure_->isHinged();
    if (redundant.kind == Reaction::Kind::Tie) {
      step_.needs(structure_->tie.value().working);
    }
    if (redundant.kind == Reaction::Kind::Turn && keepsPinAndRoller(*structure_)) {
      addEndMoment(redundant);
    } else if (redundant.kind == Reaction::Kind::Tie && !structure_->isHinged()) {
      step_.say(structure_->tie.value().isLevel() ? "unit.tie"_phrase : "unit.sloping_tie"_phrase);
      add(labelOf(redundant), {{tieForce, 1}});
    } else if (onBeam) {
      const Formula tilt = structure_->levelOfB() / structure_->span();
      step_.say(tilt.isNothing() ? "unit.thrust"_phrase : "unit.thrust_tilted"_phrase, {tilt});
      add({"thrust"_role, dim::force, Sense::Inward}, Reactions::onPins(tilt, -tilt, 1));
    } else {
      const Reactions unit = reactionsToUnit(*structure_, redundant);
      std::vector<Remark> forces;
      for (const Restraint& each : structure_->primary) {
        forces.push_back({"unit.reaction"_phrase, {each.name(), unit[each]}});
      }
      step_.say("unit.held_by"_phrase, {redundant.name(), forces});
      add(labelOf(redundant), unit);
    }
  }

  void addEndMoment(const Restraint& redundant) {
    const Formula shear =
        redundant.end == Support::A ? -(1 / structure_->span()) : 1 / structure_->span();
    const Reactions unit = structure_->isHinged()
                               ? reactionsToUnit(*structure_, redundant)
                               : withForce(Reactions::onPins(shear, -shear), redundant, 1);
    const bool tied = !unit[tieForce].isNothing();
    step_.say(!structure_->isHinged() ? "unit.end_moment"_phrase
              : tied                  ? "unit.end_moment_tied"_phrase
                                      : "unit.end_moment_hinged"_phrase,
              {redundant.name(), unit[verticalA], tied ? unit[tieForce] : unit[inwardA]});
    add(labelOf(redundant), unit);
  }

  void addAtElasticCentre(Loads loads) {
    const Geometry& geometry = structure_->geometry;
    geometry.showCoordinates(step_);
    step_.say("centre.why"_phrase, {nested(work_->rib().element())});
    const auto along = [&](const Name& name, Dimension dimension, bool timesHeight) {
      const Integrand integrand = [&](const Station& start) {
        const Formula weight = work_->rib().bendingWeight(start.segment);
        return timesHeight ? runningCut(geometry, start).names.value().y * weight : weight;
      };
      return integrateAlongRib(
          {.name = name,
           .dimension = dimension,
           .portions = Portions(geometry, {}),
           .integrand = integrand,
           .showSimpson = false,
           .meaning = work_->rule() ? Remark(timesHeight ? "centre.first_moment"_phrase
                                                         : "centre.weight"_phrase,
                                             {nested(work_->rib().element())})
                                    : Remark(),
           .rule = work_->rule(),
           .weight = [&](std::size_t segment) { return work_->rib().bendingWeight(segment); }},
          step_);
    };
    bool prismatic = geometry.isFrame();
    for (std::size_t index = 0; index < geometry.axis.size(); ++index) {
      prismatic = prismatic && !work_->rib().bendingWeight(index).evaluate().hasVariables();
    }
    const auto [weight, moment] =
        prismatic ? weightsOfMembers()
                  : std::pair<Quantity, Quantity>{along("elastic_weight"_role, dim::length, false),
                                                  along("elastic_moment"_role, dim::area, true)};
    const Quantity height = step_.define("centre_height"_role, dim::length, moment / weight);
    chosen_.elasticWeight = weight;
    drawCentre(height);
    step_.say("centre.thrust"_phrase);
    add({"thrust"_role, dim::force, Sense::Inward},
        {{inwardA, 1}, {inwardB, 1}, {momentA, height}, {momentB, height}});
    step_.say("centre.moment"_phrase);
    add({"centre_moment"_role, dim::moment}, {{momentA, 1}, {momentB, 1}});
    if (loads == Loads::Symmetric) {
      step_.say("centre.no_shear"_phrase);
      return;
    }
    step_.say("centre.shear"_phrase);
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
                            const OpenStep& parent) {
  const bool alone = work.structure().indeterminacy() == 1;
  const OpenStep step = parent.open(alone ? "unit.title"_phrase : "units.title"_phrase);
  step.needs(work.structure().dimensions);
  return RedundantChooser(work, unloaded, step).choose(loads);
}

bool keepsPinAndRoller(const Structure& structure) {
  return includes(structure.primary, pinAndRoller) &&
         restraintOf(structure.primary, momentA) == nullptr &&
         restraintOf(structure.primary, momentB) == nullptr;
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
