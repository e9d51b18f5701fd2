#include "solver/methods/statics/free_body.hpp"

#include "solver/derivation/formula_tools.hpp"

namespace intrados {
namespace {

/// Draws a reaction in its positive sense, which is the other way if the working negates it.
void addArrow(FreeBodyFigure& figure, const Formula& reaction, const Point& at, int right, int up,
              bool clockwise = false) {
  if (reaction.isNothing()) {
    return;
  }
  const Formula size = unsignedPart(reaction);
  const int sense = reaction.kind() == Formula::Kind::Negation ? -1 : 1;
  const Quantity label =
      size.operands().empty() ? size.quantity() : Quantity{{}, size.evaluate(), dim::force};
  figure.forces.push_back({at, {sense * right, sense * up}, label, clockwise == (sense > 0)});
}

void addSupport(FreeBodyFigure& figure, const Structure& structure, const Reactions& reactions,
                Side side) {
  const bool atA = side == Side::Left;
  const Point& at = (atA ? structure.axis().a() : structure.axis().b()).point;
  figure.landmarks.push_back({atA ? "A" : "B", at});
  addArrow(figure, atA ? reactions.verticalA : reactions.verticalB, at, 0, 1);
  addArrow(figure, atA ? reactions.inwardA : reactions.inwardB, at, atA ? 1 : -1, 0);
  addArrow(figure, atA ? reactions.momentA : reactions.momentB, at, 0, 0, atA);
}

} // namespace

bool cutsTie(const Structure& structure, const Cut& cut) {
  return structure.tie && cut.leaves(structure.tie->left) && !cut.leaves(structure.tie->right);
}

NetForces netForces(const Structure& structure, const Reactions& reactions, const Share& loads,
                    const Cut& cut, Side part) {
  const bool tied = !reactions.tie.isNothing() && cutsTie(structure, cut);
  const Formula tie = tied ? reactions.tie : Formula(0);
  const Formula tieMoment = tied ? times(tie, cut.above(structure.tie.value().height)) : Formula(0);
  if (part == Side::Left) {
    return {positiveFirst(reactions.verticalA + negated(loads.down)),
            reactions.inwardA + loads.right + tie,
            reactions.momentA + times(reactions.verticalA, cut.past({})) + loads.moment -
                times(reactions.inwardA, cut.above({})) - tieMoment};
  }
  const Station& b = structure.axis().b();
  return {loads.down - reactions.verticalB,
          positiveFirst(reactions.inwardB + negated(loads.right) + tie),
          reactions.momentB + reactions.verticalB * cut.before(b.x()) + loads.moment -
              reactions.inwardB * cut.above(b.y()) - tieMoment};
}

bool needsTangent(const Structure& structure, Scalar scalar) {
  return scalar == Scalar::Normal || scalar == Scalar::Shear ||
         (scalar == Scalar::Tension && structure.girder);
}

Formula sectionForce(const Structure& structure, Scalar scalar, const NetForces& net,
                     const Tangent& tangent) {
  switch (scalar) {
  case Scalar::Normal: {
    const Formula thrust = net.up * tangent.sine + net.right * tangent.cosine;
    return structure.tensionPositive ? -thrust : thrust;
  }
  case Scalar::Shear:
    if (structure.girder) {
      return net.up - net.right * tangent.gradient.value();
    }
    return net.up * tangent.cosine - net.right * tangent.sine;
  case Scalar::Tension:
    if (structure.girder) {
      return -net.right / tangent.cosine;
    }
    return net.up.isNothing()
               ? -net.right
               : sqrt(square(unsignedPart(net.up)) + square(unsignedPart(net.right)));
  case Scalar::Moment:
  case Scalar::BeamMoment:
    return net.moment;
  default:
    throw std::logic_error("not a section force");
  }
}

ForceLabel labelOf(const Structure& structure, Scalar scalar) {
  switch (scalar) {
  case Scalar::Normal:
    return {"N", dim::force, structure.tensionPositive ? Sense::Tension : Sense::Compression};
  case Scalar::Shear:
    return {"Q", dim::force};
  case Scalar::Tension:
    return {"T", dim::force};
  case Scalar::Moment:
    return {"M", dim::moment, Sense::Sagging};
  case Scalar::BeamMoment:
    return {"M_0", dim::moment, Sense::Sagging};
  default:
    throw std::logic_error("not a section force");
  }
}

FreeBodyFigure wholeBody(const Structure& structure, const ForceSystem& system) {
  const Axis& axis = structure.axis();
  FreeBodyFigure figure{.body = axis.curvesBetween(axis.a(), axis.b()),
                        .loads = system.loading->pictures()};
  addSupport(figure, structure, system.reactions, Side::Left);
  addSupport(figure, structure, system.reactions, Side::Right);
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
  addSupport(figure, structure, system.reactions, part);
  if (const auto& tie = structure.tie;
      tie && !system.reactions.tie.isNothing() && cutsTie(structure, cut)) {
    addArrow(figure, system.reactions.tie, (left ? tie->left : tie->right).point, left ? 1 : -1, 0);
    figure.forces.back().pulls = true;
  }
  return figure;
}

} // namespace intrados
