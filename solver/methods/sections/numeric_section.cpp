#include "solver/methods/sections/numeric_section.hpp"

#include "solver/verify/equilibrium.hpp"
#include "solver/verify/traced_curve.hpp"

#include <cmath>
#include <limits>

namespace intrados {
namespace {

double sampledAt(const Value& formula, const Point& at, const Bindings& sample) {
  return sampled(
      substitute(substitute(formula, Value::variable("y"), at.y), Value::variable("x"), at.x),
      sample);
}

} // namespace

double slopeAt(const Axis& axis, const Cut& cut, const Bindings& sample) {
  const Station at = axis.approachedFrom(cut.side, cut.at);
  const Curve& curve = axis.segmentOf(at).curve();
  const double parameter = sampled(axis.parameter(at), sample);
  const auto rate = [&](const Value& coordinate) {
    return compileRate(coordinate, curve.variable, sample)(parameter);
  };
  const double climb = rate(curve.y);
  return std::isfinite(climb) ? std::atan2(climb, rate(curve.x))
                              : std::numeric_limits<double>::quiet_NaN();
}

NumericSection::NumericSection(const Structure& structure, const ForceSystem& system,
                               const Cut& cut, const Bindings& sample)
    : of(&structure), values(&sample), place(structure.axis().approachedFrom(cut.side, cut.at)),
      slope(slopeAt(structure.axis(), cut, sample)) {
  const Imbalance sums = imbalanceOf(partBody(structure, system, cut, Side::Left), cut.at.point,
                                     sampled(structure.geometry.span.value, sample), sample);
  up = sums.up;
  right = sums.right;
  moment = -sums.counterclockwise;
  scale = sums.forceScale;
}

void NumericSection::addLoad(double down, double arm) {
  up -= down;
  moment -= down * arm;
  scale += std::abs(down);
}

double NumericSection::thrust() const { return up * std::sin(slope) + right * std::cos(slope); }

double NumericSection::force(Scalar scalar) const {

  switch (scalar) {
  case Scalar::Moment:
  case Scalar::BeamMoment:
    return moment;
  case Scalar::Normal:
    return of->tensionPositive ? -thrust() : thrust();

  case Scalar::BeamShear:
    return up;

  case Scalar::HingeResultant:
    return std::hypot(force(Scalar::HingeHorizontal), force(Scalar::HingeVertical));
  case Scalar::IntradosStress:
  case Scalar::ExtradosStress:
    return of->tensionPositive ? -stress(scalar) : stress(scalar);

  default:
    return of->kind->resolutions.at(scalar).traced(up, right, slope);
  }
}

double NumericSection::stress(Scalar face) const {
  const CrossSection& section = of->section.value();
  const double along = thrust();
  const double toFace = face == Scalar::ExtradosStress ? moment : -moment;
  const double half = sampled(section.depth.value, *values) / 2;
  const double secant = 1 / std::cos(slope);
  const double area = sampled(section.area.value, *values) * (section.isAreaSecant ? secant : 1);
  if (!section.noTension || 3 * std::abs(moment) <= along * half) {
    const CrossSection::Bending& bending = section.bendingOn(place.segment);
    const double inertia = sampledAt(bending.secondMoment.value, place.point, *values);
    return along / area + toFace * half / (inertia * (bending.isSecant ? secant : 1));
  }
  // The triangle of stress has its centroid under the thrust.
  const double bearing = 3 * (half - toFace / along) * area / (2 * half);
  return toFace > 0 ? 2 * along / bearing : 0;
}

double reachOf(const Structure& structure, Dimension dimension, const Bindings& sample) {
  const double span = sampled(structure.geometry.span.value, sample);
  if (dimension == dim::stress) {
    return span / sampledAt(structure.section.value().bendingOn(0).modulus.value,
                            structure.axis().a().point, sample);
  }
  return dimension == dim::moment ? span : 1;
}

} // namespace intrados
