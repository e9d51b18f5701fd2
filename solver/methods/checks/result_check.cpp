#include "solver/methods/checks/result_check.hpp"

#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/checks/shape_check.hpp"
#include "solver/methods/displacements/strained_rib.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/sections/peak_search.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/traced_curve.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// Where the other route has no value, as at a vertical tangent, it has nothing to say.
void requireAgreement(double found, double other, double allowed, const char* otherwise) {
  requireWithin(found - (std::isfinite(other) ? other : found), std::isfinite(other) ? allowed : 0,
                otherwise);
}

/// A function that can be evaluated up to its ends, where its formula may divide by zero.
RealFunction insideOf(const Piece& piece, const Bindings& sample, double tolerance) {
  const double from = sampled(piece.curve.from, sample);
  const double to = sampled(piece.curve.to, sample);
  const double margin = 1e-14 * (to - from);
  return [=, function =
                 compileWithin(tolerance, piece.value, piece.curve.variable, sample)](double t) {
    const double value = function(t);
    return std::isfinite(value) ? value : function(std::clamp(t, from + margin, to - margin));
  };
}

} // namespace

double ResultCheck::scaleOf(Dimension dimension) {
  if (!forceScale_) {
    const Reactions& reactions = systemFor(Scalar::Moment).reactions;
    forceScale_ = loaded_->forceScale() + std::abs(number(reactions[inwardA].evaluate())) +
                  std::abs(number(reactions[tieForce].evaluate()));
  }
  return *forceScale_ * reachOf(loaded_->structure, dimension, loaded_->sample);
}

Cut ResultCheck::cutOf(const Effect& effect) const {
  const Structure& structure = loaded_->structure;
  const Station at = structure.placement().locate(effect.at.value(), loaded_->sheet.scratch());
  return cutAt(structure, at, structure.axis().sideWithin(effect.side.value_or(Side::Left), at));
}

const ForceSystem& ResultCheck::systemFor(Scalar scalar) const {
  return loaded_->systemFor(scalar, loaded_->sheet.scratch());
}

void ResultCheck::answer(const Answer& answer) {
  if (!loaded_->sheet.makesChecks()) {
    return;
  }
  const Effect& effect = answer.query.effect;
  const Value& found = answer.quantity.value;
  switch (kindOf(effect.scalar)) {
  case ScalarKind::Reaction:
    reaction(effect.scalar, number(found));
    break;
  case ScalarKind::OfBar:
    throw std::logic_error("a rib has no bars");
  case ScalarKind::OfCable:
    ofCable(effect, number(found));
    break;
  case ScalarKind::Resultant:
    resultant(effect.scalar, number(found));
    break;
  case ScalarKind::SectionForce:
    sectionForce(effect.scalar, cutOf(effect), number(found));
    break;
  case ScalarKind::Ordinate:
    ordinate(effect, found);
    break;
  case ScalarKind::OfShape:
    checkDimension(loaded_->structure, effect.scalar, found, loaded_->sample);
    break;
  case ScalarKind::Displacement:
    displacement(effect, number(found));
    break;
  case ScalarKind::ThrustChange:
    thrustChange(number(found));
    break;
  }
}

void ResultCheck::reaction(Scalar scalar, double found) {
  const Structure& structure = loaded_->structure;
  const Reactions& reactions = systemFor(scalar).reactions;
  const bool isEndMoment = scalar == Scalar::MomentA || scalar == Scalar::MomentB;
  const Support end = scalar == Scalar::MomentA ? Support::A : Support::B;
  if (isOfHangers(scalar)) {
    checkHangers(*loaded_, reactions, scalar, found);
  } else if (isEndMoment && !structure.holds(momentAt(end))) {
    // The rib's own moment, which a couple on the end may cause.
    sectionForce(Scalar::Moment,
                 cutAt(structure, structure.end(end), end == Support::A ? Side::Right : Side::Left),
                 found);
  } else {
    requireAgreement(found, number(reactionNamed(structure, reactions, scalar).evaluate()),
                     checkTolerance * std::abs(found),
                     "a reaction is not the one that holds the structure");
  }
}

void ResultCheck::ofCable(const Effect& effect, double found) {
  const Reactions& reactions = systemFor(effect.scalar).reactions;
  if (effect.scalar == Scalar::Stretch) {
    checkStretch(*loaded_, reactions, found);
  } else {
    const bool atA = cutOf(effect).at.point == loaded_->structure.axis().a().point;
    checkTower(*loaded_, reactions, effect.scalar, atA ? Support::A : Support::B, found);
  }
}

void ResultCheck::resultant(Scalar scalar, double found) {
  const Reactions& reactions = systemFor(scalar).reactions;
  const bool atA = scalar == Scalar::ResultantA || scalar == Scalar::AngleA;
  const double up = number((atA ? reactions[verticalA] : reactions[verticalB]).evaluate());
  const double inward = number((atA ? reactions[inwardA] : reactions[inwardB]).evaluate());
  const double size = std::hypot(up, inward);
  const bool isSize = scalar == Scalar::ResultantA || scalar == Scalar::ResultantB;
  const double along = isSize ? found : inward * std::cos(found) + up * std::sin(found);
  const double across = isSize ? 0 : up * std::cos(found) - inward * std::sin(found);
  requireAgreement(std::abs(along - size) + std::abs(across), 0, checkTolerance * size,
                   "a resultant disagrees with its components");
}

void ResultCheck::sectionForce(Scalar scalar, const Cut& cut, double found) {
  const NumericSection section(loaded_->structure, systemFor(scalar), cut, loaded_->sample);
  const double reach =
      reachOf(loaded_->structure, labelOf(loaded_->structure, scalar).dimension, loaded_->sample);
  requireAgreement(found, section.force(scalar),
                   10 * checkTolerance * (section.scale + loaded_->forceScale()) * reach,
                   "a section force disagrees with its free body");
}

void ResultCheck::ordinate(const Effect& effect, const Value& found) {
  const Axis& axis = loaded_->structure.axis();
  const Cut cut = cutOf(effect);
  if (effect.scalar == Scalar::Slope) {
    requireAgreement(number(found), slopeAt(axis, cut, loaded_->sample), 10 * checkTolerance,
                     "a slope disagrees with the traced axis");
  } else if (effect.scalar == Scalar::Eccentricity || effect.scalar == Scalar::ThrustLine) {
    // The first is measured across the rib, for N; the second upward, for the level force.
    const bool isAcross = effect.scalar == Scalar::Eccentricity;
    const NumericSection section(loaded_->structure, systemFor(effect.scalar), cut,
                                 loaded_->sample);
    const double arm = number(found) - (isAcross ? 0 : number(cut.at.point.y));
    requireAgreement((isAcross ? section.thrust() : section.right) * arm, section.moment,
                     checkTolerance * scaleOf(dim::force) * (span() + std::abs(arm)),
                     "the forces have a moment about the line of thrust");
  } else {
    checkHeight(axis, cut.at, effect.scalar == Scalar::Sag ? -found : found, loaded_->sample);
  }
}

void ResultCheck::displacement(const Effect& effect, double found) {
  const Station at = cutOf(effect).at;
  const Axis& axis = loaded_->structure.axis();
  // A support that holds the rib moves it as it is told to, and that needs no material.
  const bool atSupport = at.point == axis.a().point || at.point == axis.b().point;
  if (atSupport &&
      ((loaded_->rib.isHeated() && !loaded_->problem.expansion) ||
       (loaded_->rib.shortening() != RibShortening::Neglected && !loaded_->problem.area))) {
    return;
  }
  const StrainedRib rib(loaded_->work, systemFor(effect.scalar), true, loaded_->sample, {at});
  const Movement moved = rib.movementAt(at, effect.side.value_or(Side::Left));
  const double added = effect.scalar == Scalar::ShiftX   ? moved.right
                       : effect.scalar == Scalar::ShiftY ? moved.up
                                                         : moved.turn;
  requireAgreement(found, added,
                   rib.tolerance(loaded_->forceScale()) /
                       (effect.scalar == Scalar::Rotation ? span() : 1),
                   "a displacement disagrees with the strains added up along the rib");
}

// The hinge goes where the two lengthened chords meet, and the part AC must balance about it there.
void ResultCheck::thrustChange(double found) {
  const Structure& structure = loaded_->structure;
  const Station& hinge = structure.hinge();
  const double strain =
      loaded_->rib.isHeated() ? number(loaded_->rib.thermalStrain().evaluate()) : 0;
  const double x = number(hinge.point.x);
  const double y = number(hinge.point.y);
  const double xFromB = x - span();
  const double yFromB = y - number(structure.heightOfB());
  const double alongA = strain * (x * x + y * y);
  const double alongB = strain * (xFromB * xFromB + yFromB * yFromB);
  const double dx = (alongA * yFromB - alongB * y) / (x * yFromB - xFromB * y);
  const double dy = (alongB * x - alongA * xFromB) / (x * yFromB - xFromB * y);

  const ForceSystem& system = systemFor(Scalar::Thrust);
  const NumericSection before(structure, system, cutAt(structure, hinge, Side::Left),
                              loaded_->sample);
  const NumericSection past(structure, system, cutAt(structure, hinge, Side::Right),
                            loaded_->sample);
  const double carried = (before.up - past.up) * dx + (past.right - before.right) * dy;
  const double changeOfV = (found * (y - yFromB) - carried) / span();
  requireAgreement(before.up * dx - before.right * dy + changeOfV * x, found * y,
                   checkTolerance * scaleOf(dim::force) * (std::abs(dx) + std::abs(dy)),
                   "the changed thrust leaves a moment at the hinge");
}

void ResultCheck::function(const AxisFunction& function, Scalar scalar) {
  if (!loaded_->sheet.makesChecks()) {
    return;
  }
  // Each free body sums all the loads, so a long list of portions is only sampled.
  constexpr std::size_t mostChecked = 6;
  const Portions& portions = function.portions;
  for (std::size_t index = 0; index < portions.size(); index += 1 + portions.size() / mostChecked) {
    const Curve curve = portions.curve(index);
    const RealFunction force =
        compile(function.formulas[index].evaluate(), curve.variable, loaded_->sample);
    for (const Side side : {Side::Right, Side::Left}) {
      const bool atStart = side == Side::Right;
      if (const double found = force(number(atStart ? curve.from : curve.to));
          std::isfinite(found)) {
        sectionForce(
            scalar,
            cutAt(loaded_->structure, atStart ? portions.start(index) : portions.end(index), side),
            found);
      }
    }
  }
}

void ResultCheck::extreme(const AxisFunction& function, Extremity which, const Answer& answer) {
  if (!loaded_->sheet.makesChecks()) {
    return;
  }
  const int sense = static_cast<int>(which);
  const int samples = std::max(2, 24 / static_cast<int>(function.portions.size()));
  const double found = sense * number(answer.quantity.value);
  const double x = number(answer.at.value().value);
  const double scale = scaleOf(function.label.dimension) + std::abs(found);
  bool reached = false;
  for (const Piece& piece : function.pieces()) {
    const RealFunction force = insideOf(piece, loaded_->sample, checkTolerance * scale / 100);
    const TracedCurve line(piece.curve, loaded_->sample);
    double there =
        highestBetween([&](double t) { return sense * force(t); }, line.from, line.to, samples)
            .value;
    if (there > found + 10 * checkTolerance * scale) {
      throw CheckFailed("a numerical search passes the extreme");
    }
    const double hair = checkTolerance * span();
    if (x >= line.x(line.from) - hair && x <= line.x(line.to) + hair) {
      if (piece.curve.x.dependsOn(piece.curve.variable)) {
        there = sense * force(line.parameterAt(x));
      }
      reached = reached || std::abs(there - found) <= 100 * checkTolerance * scale;
    }
  }
  if (!reached) {
    throw CheckFailed("an extreme is not reached where it is said to lie");
  }
}

void ResultCheck::influenceLine(const InfluenceLine& line, Scalar scalar) {
  if (!loaded_->sheet.makesChecks()) {
    return;
  }
  const Structure& structure = loaded_->structure;
  const Loading none(structure.geometry);
  for (const InfluenceLine::Part& part : line.parts) {
    const Curve& curve = part.piece.curve;
    const double parameter = (3 * number(curve.from) + 2 * number(curve.to)) / 5;
    const auto there = [&](const Value& value) {
      return compile(value, curve.variable, loaded_->sample)(parameter);
    };
    const ForceSystem system{&none, part.stretch->reactions.each([&](const Formula& reaction) {
                               return Formula(Value::inexact(there(reaction.evaluate())));
                             })};
    double other = 0;
    if (line.section) {
      const Cut cut =
          cutAt(structure, *line.section, structure.axis().sideWithin(line.side, *line.section));
      NumericSection section(structure, system, cut, loaded_->sample);
      const double x = number(line.section->point.x);
      if (structure.columns.empty() && x > there(curve.x)) {
        section.addLoad(1, x - there(curve.x));
      }
      for (const Station& column : structure.columns) {
        const bool underPanel = column.point.x == part.fromX || column.point.x == part.toX;
        if (underPanel && cut.leaves(column)) {
          section.addLoad(1 - std::abs(parameter - number(column.point.x)) /
                                  number(part.toX - part.fromX),
                          x - number(column.point.x));
        }
      }
      other = section.force(scalar);
    } else {
      other = number(reactionNamed(structure, system.reactions, scalar).evaluate());
    }
    const double thrust =
        std::abs(number((system.reactions[inwardA] + system.reactions[tieForce]).evaluate()));
    requireAgreement(there(part.piece.value), other,
                     10 * checkTolerance * (1 + thrust) *
                         reachOf(structure, line.label.dimension, loaded_->sample),
                     "an influence line disagrees with the free body of a unit load");
  }
}

} // namespace intrados
