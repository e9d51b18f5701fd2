#pragma once

#include "lang/report/figures/scene/plane.hpp"
#include "solver/derivation/figure.hpp"
#include "solver/math/real_function.hpp"

#include <functional>

namespace intrados::report::drawing {

/// The value with the sample's numbers for its symbols; 0 where it has none that can be drawn.
double numberOf(const Value& value, const Bindings& sample);

/// A function of a curve's variable, as that runs from its start (share 0) to its end (share 1).
class AlongCurve {
public:
  /// An error below `unseen` does not matter.
  AlongCurve(const Value& function, const Curve& curve, const Bindings& sample, double unseen = 0);

  /// Always finite: where the function is 0/0, as at a vertical tangent, its value close by.
  double operator()(double share) const;

private:
  [[nodiscard]] double tryAt(double share) const;

  double from_;
  double to_;
  /// With no function, the value runs straight from `from_` to `to_`.
  RealFunction function_;
};

/// A point of a curve, and the share of its variable's range at which it lies.
struct CurvePoint {
  double share = 0;
  Vec at;
};

/// Points no more than `step` apart, the two ends among them.
std::vector<CurvePoint> pointsAlong(const std::function<Vec(double)>& curve, double step);

/// A point of a line and the direction in which the line runs there.
struct Pose {
  Vec at;
  Vec tangent;
  /// The length of the line before the point.
  double along = 0;
};

double lengthOf(std::span<const Vec> line);

/// `gaps` + 1 poses at equal distances, from one end of a line to the other.
std::vector<Pose> posesAlong(std::span<const Vec> line, int gaps);

/// The pose of the line that lies nearest to a point.
Pose nearestPose(std::span<const Vec> line, Vec point);

} // namespace intrados::report::drawing
