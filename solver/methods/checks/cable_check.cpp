#include "solver/methods/checks/cable_check.hpp"

#include "solver/math/numeric/integration.hpp"
#include "solver/methods/checks/shape_check.hpp"
#include "solver/methods/sections/numeric_section.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/traced_curve.hpp"

#include <cmath>

namespace intrados {
namespace {

void requireAsTraced(double found, double traced, double scale, const char* otherwise) {
  requireWithin(found - traced, 10 * checkTolerance * (scale + std::abs(traced)), otherwise);
}

double pullOf(const LoadedStructure& cable, const Reactions& reactions) {
  return -sampled(reactions[inwardA].evaluate(), cable.sample);
}

double spanOf(const LoadedStructure& cable) {
  return sampled(cable.structure.geometry.span.value, cable.sample);
}

double tracedSagAtMiddle(const LoadedStructure& cable) {
  return tracedDepthAt(cable.structure.axis(), spanOf(cable) / 2, cable.sample);
}

} // namespace

double fallFrom(const LoadedStructure& cable, Support end) {
  const Structure& structure = cable.structure;
  const bool atA = end == Support::A;
  const Cut cut = cutAt(structure, structure.end(end), atA ? Side::Right : Side::Left);
  return (atA ? -1 : 1) * slopeAt(structure.axis(), cut, cable.sample);
}

// The hangers share equally in turning the pull from its slope at A to that at B.
void checkHangers(const LoadedStructure& cable, const Reactions& reactions, Scalar scalar,
                  double found) {
  const double whole = pullOf(cable, reactions) * (std::tan(fallFrom(cable, Support::A)) +
                                                   std::tan(fallFrom(cable, Support::B)));
  const auto count = static_cast<double>(cable.problem.hangers);
  // The half panel beside each tower hangs from no hanger.
  const double loadedLength = spanOf(cable) * (count > 0 ? count / (count + 1) : 1);
  requireAsTraced(found * (scalar == Scalar::HangerForce ? count : loadedLength), whole,
                  cable.forceScale(), "a hanger does not balance the traced cable");
}

void checkTower(const LoadedStructure& cable, const Reactions& reactions, Scalar scalar,
                Support end, double found) {
  const auto number = [&](const Value& value) { return sampled(value, cable.sample); };
  const double pull = pullOf(cable, reactions);
  const double fall = std::tan(fallFrom(cable, end));
  // A load at the very end of a free cable stands on the tower; a girder's goes to its bearing.
  const double down = !cable.structure.kind->feelsLoads(Scalar::Tension)
                          ? pull * fall
                          : number(reactions[verticalAt(end)].evaluate());
  const auto& stay = cable.problem.backstay;
  const double angle = stay ? number(stay->angle) : 0;
  const double tension = !stay            ? 0
                         : stay->onSaddle ? pull / std::cos(angle)
                                          : std::hypot(pull, pull * fall);
  const double inward = pull - tension * std::cos(angle);
  const double arm =
      scalar == Scalar::TowerMoment ? number(cable.problem.towerHeight.value_or(1)) : 1;
  requireAsTraced(found / arm,
                  scalar == Scalar::BackstayTension ? tension
                  : scalar == Scalar::TowerVertical ? down + tension * std::sin(angle)
                  : scalar == Scalar::TowerResultant
                      ? std::hypot(down + tension * std::sin(angle), inward)
                      : inward,
                  cable.forceScale() + std::abs(pull) + std::abs(tension),
                  "the top of a tower is not in equilibrium");
}

// T = H ds/dx, so that ∫T ds is H ∫(ds/dx)² dx.
void checkStretch(const LoadedStructure& cable, const Reactions& reactions, double found) {
  const Axis& axis = cable.structure.axis();
  double sum = 0;
  for (std::size_t index = 0; index < axis.size(); ++index) {
    const TracedCurve line(axis.segment(index).curve(), cable.sample);
    sum += estimateIntegral(
        [&](double t) { return std::pow(std::hypot(line.dx(t), line.dy(t)), 2) / line.dx(t); },
        line.from, line.to);
  }
  requireAsTraced(found * sampled(cable.rib.axialRigidity().evaluate(), cable.sample) / sum,
                  pullOf(cable, reactions), cable.forceScale(),
                  "the stretch disagrees with the traced cable");
}

void checkSagChange(const LoadedStructure& before, const LoadedStructure& after, double found) {
  const double was = tracedSagAtMiddle(before);
  // The change is small beside the span, which would be too coarse a scale.
  requireAsTraced(found, tracedSagAtMiddle(after) - was, std::abs(was) + spanOf(before) / 100,
                  "the change of sag disagrees with the two traced cables");
}

} // namespace intrados
