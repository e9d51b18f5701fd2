#include "solver/methods/statics/free_body.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/refusal.hpp"
#include "solver/model/scalar_kind.hpp"

#include <stdexcept>

namespace intrados {
namespace {

/// Draws a reaction in its positive sense, which is the other way if the working negates it.
void addArrow(FreeBodyFigure& figure, const Formula& reaction, const Action& unit) {
  const Formula size = unsignedPart(reaction);
  const int sense = reaction.kind() == Formula::Kind::Negation ? -1 : 1;
  const Quantity label =
      size.operands().empty() ? size.quantity() : Quantity{{}, size.evaluate(), dim::force};
  figure.forces.push_back(
      {unit.at.point, {sense * unit.force.x, sense * unit.force.y}, label, unit.couple == -sense});
}

void addSupport(FreeBodyFigure& figure, const Structure& structure, const Reactions& reactions,
                Support end) {
  figure.landmarks.push_back({letterOf(end), structure.end(end).point});
  for (const auto& [which, size] : reactions) {
    if (which.actsAt(end) && !size.isNothing()) {
      addArrow(figure, size, actionOf(structure.axis(), which));
    }
  }
}

} // namespace

Reactions withForce(Reactions reactions, const Restraint& restraint, const Formula& force) {
  reactions[restraint] = force;
  if (restraint.lean) {
    reactions[inwardAt(restraint.end)] = force * tan(Formula(*restraint.lean));
  }
  return reactions;
}

ForceLabel labelOf(Reaction reaction) {
  constexpr std::array senses{Sense::Upward, Sense::Inward, Sense::Tension, Sense::Sagging};
  return {reaction.name(), reaction.kind == Reaction::Kind::Turn ? dim::moment : dim::force,
          senses.at(static_cast<std::size_t>(reaction.kind))};
}

const CrossSection::Bending& bendingAt(const Structure& structure, const Cut& cut) {
  return structure.section.value().bendingOn(
      structure.axis().approachedFrom(cut.side, cut.at).segment);
}

Formula elasticStress(const Structure& structure, Scalar face, const Formula& normal,
                      const Formula& moment, const Cut& cut, const Tangent& tangent) {
  const CrossSection& section = structure.section.value();
  const CrossSection::Bending& bending = bendingAt(structure, cut);
  const Coordinates at =
      cut.names.value_or(Coordinates{Formula(cut.at.point.x), Formula(cut.at.point.y)});
  // Times cos θ rather than over sec θ, which has no value where the axis is vertical.
  const Formula direct = (section.isAreaSecant ? normal * tangent.cosine : normal) / section.area;
  const Formula turning = bending.isSecant ? moment * tangent.cosine : moment;
  // A sagging moment compresses the extrados.
  const bool adds = (face == Scalar::ExtradosStress) != structure.tensionPositive;
  return direct + (adds ? turning : -turning) / bending.modulusAt(at.x, at.y.evaluate());
}

bool cutsTie(const Structure& structure, const Cut& cut) {
  return structure.tie && cut.leaves(structure.tie->left) && !cut.leaves(structure.tie->right);
}

NetForces netForces(const Structure& structure, const Reactions& reactions, const LoadOnPart& loads,
                    const Cut& cut, Side part) {
  const bool tied = !reactions[tieForce].isNothing() && cutsTie(structure, cut);
  Formula tie;
  Formula tieLift;
  Formula tieMoment;
  if (tied) {
    const TieLine& line = structure.tie.value();
    tie = reactions[tieForce] * line.cosine;
    tieLift = reactions[tieForce] * line.sine;
    tieMoment = line.isLevel() ? times(tie, cut.above(line.height))
                               : reactions[tieForce] * (cut.above(line.left.y()) * line.cosine -
                                                        cut.past(line.left.x()) * line.sine);
  }
  if (part == Side::Left) {
    return {positiveFirst(reactions[verticalA] + negated(loads.down) + tieLift),
            reactions[inwardA] + loads.right + tie,
            reactions[momentA] + times(reactions[verticalA], cut.past({})) + loads.moment -
                times(reactions[inwardA], cut.above({})) - tieMoment};
  }
  const Station& b = structure.axis().b();
  return {loads.down - reactions[verticalB] + tieLift,
          positiveFirst(reactions[inwardB] + negated(loads.right) + tie),
          reactions[momentB] + reactions[verticalB] * cut.before(b.x()) + loads.moment -
              reactions[inwardB] * cut.above(b.y()) - tieMoment};
}

NetForces addedByThrust(const Structure& structure, const Reactions& reactions, const Cut& cut) {
  Reactions added = reactions.only({inwardA, tieForce});
  added[verticalA] = reactions[inwardA] * structure.levelOfB() / structure.span();
  return netForces(structure, added, {}, cut, Side::Left);
}

bool needsTangent(const Structure& structure, Scalar scalar) {
  const auto own = structure.kind->resolutions.find(scalar);
  return own != structure.kind->resolutions.end() ? own->second.readsTangent
                                                  : scalar == Scalar::Normal || isStress(scalar);
}

Formula sectionForce(const Structure& structure, Scalar scalar, const NetForces& net,
                     const Tangent& tangent) {
  switch (scalar) {
  case Scalar::Normal: {
    const Formula thrust = net.up * tangent.sine + net.right * tangent.cosine;
    return structure.tensionPositive ? -thrust : thrust;
  }
  case Scalar::Moment:
  case Scalar::BeamMoment:
    return net.moment;
  case Scalar::BeamShear:
    return net.up;
  case Scalar::HingeResultant:
    throw Refused("ask.not_linear"_phrase);
  default:
    return structure.kind->resolutions.at(scalar).formula(net, tangent);
  }
}

Formula forceOrStress(const Structure& structure, Scalar scalar, const NetForces& net,
                      const Cut& cut, const Tangent& tangent) {
  if (!isStress(scalar)) {
    return sectionForce(structure, scalar, net, tangent);
  }
  return elasticStress(structure, scalar, sectionForce(structure, Scalar::Normal, net, tangent),
                       net.moment, cut, tangent);
}

ForceLabel labelOf(const Structure& structure, Scalar scalar) {
  // In a tied arch the thrust is the tie's: all of its force, or else the level part.
  const bool isTiesThrust = scalar == Scalar::Thrust && structure.tie;
  const ScalarEntry& entry =
      entryOf(isTiesThrust && structure.tie->isLevel() ? Scalar::TieForce : scalar);
  ForceLabel label{entry.name, entry.dimension, entry.sense};
  if (scalar == Scalar::Thrust) {
    label.sense = isTiesThrust ? Sense::Tension : structure.kind->thrustSense;
  } else if (structure.tensionPositive && (scalar == Scalar::Normal || isStress(scalar))) {
    label.sense = Sense::Tension;
  }
  return label;
}

FreeBodyFigure wholeBody(const Structure& structure, const ForceSystem& system) {
  const Axis& axis = structure.axis();
  FreeBodyFigure figure{.body = axis.curvesBetween(axis.a(), axis.b()),
                        .loads = system.loading->pictures()};
  if (structure.isHinged() && structure.kind->carries(Scalar::Moment)) {
    figure.landmarks.push_back({structure.kind->hingeCentre, structure.hinge().point});
  }
  addSupport(figure, structure, system.reactions, Support::A);
  addSupport(figure, structure, system.reactions, Support::B);
  return figure;
}

std::optional<FreeBodyFigure> straightBeam(const Structure& structure, const Loading& loading) {
  const Value x = Value::variable("x");
  const Value& span = structure.geometry.span.value;
  FreeBodyFigure figure{
      .body = {{x, 0, span, x, 0}},
      .landmarks = {{"A", {}}, {"B", {span, 0}}},
      .loads = loading.pictures(),
      .forces = {
          {{}, {0, 1}, {"vertical"_role.sub("A").in(Case::Released), 1, dim::force}},
          {{span, 0}, {0, 1}, {"vertical"_role.sub("B").in(Case::Released), 1, dim::force}}}};
  for (LoadPicture& load : figure.loads) {
    if (auto* arrow = std::get_if<Arrow>(&load)) {
      if (!arrow->direction.x.isZero() || arrow->bracket) {
        return {};
      }
      arrow->at.y = 0;
      continue;
    }
    auto& spread = std::get<DistributedPicture>(load);
    if (spread.measure != DistributedPicture::Measure::Projected || !spread.direction.x.isZero()) {
      return {};
    }
    for (Curve& curve : spread.stretch) {
      curve.y = 0;
    }
  }
  return figure;
}

FreeBodyFigure partBody(const Structure& structure, const ForceSystem& system, const Cut& cut,
                        Side part) {
  const Axis& axis = structure.axis();
  const bool left = part == Side::Left;
  FreeBodyFigure figure{.loads = system.loading->picturesOn(part, cut)};
  if (axis.order(cut.at, left ? axis.a() : axis.b()) != 0) {
    figure.body =
        left ? axis.curvesBetween(axis.a(), cut.at) : axis.curvesBetween(cut.at, axis.b());
  }
  addSupport(figure, structure, system.reactions, left ? Support::A : Support::B);
  if (const Formula& pull = system.reactions[tieForce];
      !pull.isNothing() && cutsTie(structure, cut)) {
    addArrow(figure, pull, restraintOf(structure.restraints, tieForce)->actions[left ? 0 : 1]);
    figure.forces.back().pulls = true;
    figure.forces.back().isToScale = structure.tie.value().isLevel();
  }
  return figure;
}

FreeBodyFigure bodyUpToHinge(const Structure& structure, const ForceSystem& system, const Cut& cut,
                             Side part) {
  FreeBodyFigure figure = partBody(structure, system, cut, part);
  const int sense = part == Side::Left ? 1 : -1;
  figure.landmarks.push_back({structure.kind->hingeCentre, cut.at.point});
  figure.forces.push_back({cut.at.point,
                           {-sense * structure.kind->thrustSign, 0},
                           {structure.kind->hingeThrust, 1, dim::force}});
  if (structure.kind->picture.girder) {
    // Over a girder the cable is cut where it may slope.
    if (const Point along = faceAt(structure, cut, part).tangent; !along.y.isZero()) {
      figure.forces.back() = {.at = cut.at.point,
                              .direction = {sense * along.x, sense * along.y},
                              .label = {"tension"_role, 1, dim::force},
                              .isToScale = false};
    }
  }
  figure.forces.push_back({cut.at.point, {0, sense}, {"hinge_vertical"_role, 1, dim::force}});
  figure.resultants = system.loading->resultants(part, &cut);
  return figure;
}

Detail sideName(Side side) {
  return nested(side == Side::Left ? "side.left"_phrase : "side.right"_phrase);
}

CutFace faceAt(const Structure& structure, const Cut& cut, Side part) {
  const Axis& axis = structure.axis();
  const Point& at = cut.at.point;
  const Tangent direction =
      axis.segmentOf(axis.approachedFrom(cut.side, cut.at))
          .tangent(structure.dimensions.sheet().scratch(), {Formula(at.x), Formula(at.y)});
  return {at,
          {direction.cosine.evaluate(), direction.sine.evaluate()},
          part == Side::Left,
          structure.tensionPositive};
}

} // namespace intrados
