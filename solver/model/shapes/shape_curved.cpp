#include "solver/model/shapes/shape.hpp"

#include "solver/math/calculus.hpp"
#include "solver/math/corners.hpp"
#include "solver/math/numeric/sign_changes.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <cmath>

namespace intrados {
namespace {

/// Refuses a curve with a gap, a pole or a corner inside the span.
void requireSmooth(const Value& height, const Value& span) {
  if (height.hasSymbols() || span.hasSymbols()) {
    return;
  }
  const Value x = runningX().value;
  const double width = span.toDouble();
  const RealFunction y = compile(height, x);
  const RealFunction gradient = compileRate(height, x);
  // At a corner the gradient is 0/0, which a search for its root must be able to land on.
  const RealFunction slope = [&](double at) {
    const double value = gradient(at);
    return std::isnan(value) ? 0 : value;
  };
  constexpr int samples = 256;
  constexpr double steepest = 1e6;
  const auto refuseAt = [](double where) {
    throw Refused({"curved.not_smooth"_phrase, {someLength(Value::inexact(where))}});
  };
  if (const auto gap = whereRootFails(height, x, 0, width)) {
    refuseAt(*gap);
  }
  for (int index = 1; index < samples; ++index) {
    if (const double at = width * index / samples; !std::isfinite(y(at))) {
      refuseAt(at);
    }
  }
  // A corner need not be a peak: it is wherever the argument of `abs` changes sign.
  for (const Value& inside : absoluteArguments(height)) {
    for (const double at : signChanges(compile(inside, x), 0, width)) {
      if (std::abs(slope(at + width * 1e-9) - slope(at - width * 1e-9)) > 1e-3) {
        refuseAt(at);
      }
    }
  }
  // A slope that changes sign without passing through zero marks a corner or an even pole.
  const double nudge = width * 1e-9;
  for (const double at : signChanges(slope, 0, width)) {
    if (!(std::abs(slope(at + nudge)) < 1e-3)) {
      refuseAt(at);
    }
  }
  for (const double at : signChanges(y, 0, width)) {
    if (!(std::abs(slope(at + nudge)) < steepest)) {
      refuseAt(at);
    }
  }
}

} // namespace

Geometry curvedGeometry(const Shape& shape, Worksheet& sheet) {
  const Quantity span = required(StatedDimensions(shape, sheet).span);
  if (!shape.height) {
    throw Refused("shape.incomplete"_phrase);
  }
  const Value height = sheet.given("y"_role, *shape.height, dim::length).value;
  const Value x = runningX().value;
  if (const Value atA = substitute(height, x, 0); !atA.isZero()) {
    throw Refused({"curved.misses_a"_phrase, {someLength(atA)}});
  }
  requireSmooth(height, span.value);
  const SegmentPtr segment = graphSegment(0, span.value, height);
  Geometry geometry(Axis({segment}, {{0, 0}, segment->pointAt(span.value)}), span, sheet.group());
  geometry.description = {"shape.curved"_phrase,
                          {span, segment->height(Formula::symbol(runningX()))}};
  return geometry;
}

Geometry ellipticalGeometry(const Shape& shape, Worksheet& sheet) {
  const StatedDimensions stated(shape, sheet);
  const Quantity span = required(stated.span);
  const Quantity rise = required(stated.rises[0]);
  Geometry geometry(Axis({halfEllipse(span, rise)}, {{0, 0}, {span.value, 0}}), span,
                    sheet.group());
  setCrown(geometry, Length(span) / 2, rise);
  stated.state(geometry, "shape.ellipse"_phrase);
  return geometry;
}

} // namespace intrados
