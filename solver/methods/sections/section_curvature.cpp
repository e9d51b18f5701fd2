// What the stresses at a section neglect where the rib is deep for its radius, by Winkler's theory.

#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/sections/section.hpp"

#include <cmath>

namespace intrados {
namespace {

/// At this many depths to the radius, M/Z is within about 3% on a rectangle.
constexpr int slenderRadius = 10;

struct Curvature {
  Quantity radius;
  /// The face toward the centre.
  Scalar concave = Scalar::IntradosStress;
};

/// None where the axis is straight, or where symbols hide its radius.
std::optional<Curvature> curvatureAt(const Geometry& geometry, const Station& at) {
  if (geometry.radius) {
    return Curvature{*geometry.radius};
  }
  const Curve& curve = geometry.axis.segmentOf(at).curve();
  const Value parameter = geometry.axis.parameter(at);
  if (curve.x.hasSymbols() || curve.y.hasSymbols() || parameter.hasSymbols()) {
    return {};
  }
  const auto rates = [&](const Value& coordinate) {
    const Value rate = derivative(coordinate, curve.variable);
    return std::pair{compile(rate, curve.variable)(parameter.toDouble()),
                     compileRate(rate, curve.variable, {})(parameter.toDouble())};
  };
  const auto [dx, ddx] = rates(curve.x);
  const auto [dy, ddy] = rates(curve.y);
  const double radius = std::pow(std::hypot(dx, dy), 3) / (dy * ddx - dx * ddy);
  if (!std::isfinite(radius)) {
    return {};
  }
  return Curvature{
      placeNamed("curvature_radius"_role, Value::inexact(std::abs(radius)), dim::length),
      radius > 0 ? Scalar::IntradosStress : Scalar::ExtradosStress};
}

} // namespace

std::optional<Quantity> Section::curvatureFactor(Scalar stress, Side side) {
  const CrossSection& section = structure_->section.value();
  const Station at = structure_->axis().approachedFrom(sideWithin(side), at_);
  const auto curvature = step_.records() ? curvatureAt(structure_->geometry, at) : std::nullopt;
  if (!curvature || knownSign(slenderRadius * section.depth.value - curvature->radius.value) != 1) {
    return {};
  }
  const Formula radius = curvature->radius;
  if (knownSign(2 * curvature->radius.value - section.depth.value).value_or(1) <= 0) {
    step_.say("curvature.too_sharp"_phrase, {curvature->radius});
    return {};
  }
  Face& here = face(side, at.segment != at_.segment);
  if (const auto known = here.curvatureFactors.find(stress); known != here.curvatureFactors.end()) {
    return known->second;
  }
  const Formula modulus = section.bendingOn(at.segment).modulusAt(x(), at_.point.y);
  if (!here.neutralShift) {
    step_.say("curvature.neglected"_phrase, {curvature->radius});
    step_.say(section.kind == RibSection::Kind::Depth ? "curvature.shift_roughly"_phrase
                                                      : "curvature.shift"_phrase);
    here.neutralShift =
        step_.define("neutral_shift"_role, dim::length, section.neutralShift(radius, modulus));
  }
  const Formula shift = *here.neutralShift;
  const Formula half = section.depth / 2;
  const bool isConcave = stress == curvature->concave;
  const Name name = "curvature_factor"_role.sub(stress == Scalar::IntradosStress ? "i" : "e");
  step_.say(isConcave ? "curvature.concave"_phrase : "curvature.convex"_phrase, {name});
  return here.curvatureFactors[stress] =
             step_.define(name, dim::number,
                          modulus * (isConcave ? half - shift : half + shift) /
                              (section.area * shift * (isConcave ? radius - half : radius + half)));
}

void Section::compareWithCurvedBar(Scalar stress, const Name& name, const ForceSystem& system,
                                   Side side) {
  const Quantity moment = force(Scalar::Moment, system, side);
  const auto factor = moment.value.isZero() ? std::nullopt : curvatureFactor(stress, side);
  // The factor is of an elastic section, and an open joint is not one.
  if (factor && !structure_->section.value().noTension) {
    step_.aside(name.in(Case::Compared), dim::stress,
                elasticStress(*structure_, stress, force(Scalar::Normal, system, side),
                              *factor * moment, cut(side, false), tangent(side)),
                labelOf(*structure_, stress).sense);
  }
}

} // namespace intrados
