#include "lang/report/figures/scene/sampling.hpp"

#include "solver/math/math_error.hpp"

namespace intrados::report::drawing {
namespace {

void subdivide(const std::function<Vec(double)>& curve, CurvePoint to, double step, int depth,
               std::vector<CurvePoint>& traced) {
  const CurvePoint from = traced.back();
  if (depth == 0 || norm(to.at - from.at) <= step) {
    traced.push_back(to);
    return;
  }
  const double middle = (from.share + to.share) / 2;
  subdivide(curve, {middle, curve(middle)}, step, depth - 1, traced);
  subdivide(curve, to, step, depth - 1, traced);
}

} // namespace

double numberOf(const Value& value, const Bindings& sample) {
  try {
    const double number =
        value.isNumeric() ? value.toDouble() : compile(value, Value::variable("x"), sample)(0);
    return std::isfinite(number) ? number : 0;
  } catch (const MathError&) {
    return 0;
  }
}

AlongCurve::AlongCurve(const Value& function, const Curve& curve, const Bindings& sample,
                       double unseen) {
  if (!function.hasVariables()) {
    from_ = to_ = numberOf(function, sample);
    return;
  }
  from_ = numberOf(curve.from, sample);
  to_ = numberOf(curve.to, sample);
  function_ = compileWithin(unseen, function, curve.variable, sample);
}

double AlongCurve::tryAt(double share) const {
  const double variable = std::lerp(from_, to_, share);
  try {
    return function_ ? function_(variable) : variable;
  } catch (const MathError&) {
    return std::numeric_limits<double>::quiet_NaN();
  }
}

double AlongCurve::operator()(double share) const {
  for (const double nudge : {0.0, 1e-13, 1e-9, 1e-5}) {
    const double value = tryAt(share + (share < 0.5 ? nudge : -nudge));
    if (std::isfinite(value)) {
      return value;
    }
  }
  return 0;
}

std::vector<CurvePoint> pointsAlong(const std::function<Vec(double)>& curve, double step) {
  constexpr int deepest = 12;
  std::vector<CurvePoint> traced;
  traced.reserve(128);
  traced.push_back({0, curve(0)});
  // The ends of a tall, narrow arch are close together, so the middle is always looked at.
  for (const double share : {0.5, 1.0}) {
    subdivide(curve, {share, curve(share)}, step, deepest, traced);
  }
  return traced;
}

double lengthOf(std::span<const Vec> line) {
  double length = 0;
  for (std::size_t i = 1; i < line.size(); ++i) {
    length += norm(line[i] - line[i - 1]);
  }
  return length;
}

std::vector<Pose> posesAlong(std::span<const Vec> line, int gaps) {
  std::vector<Pose> poses;
  const double pitch = lengthOf(line) / gaps;
  double ahead = 0;
  for (std::size_t i = 1; i < line.size(); ++i) {
    const double length = norm(line[i] - line[i - 1]);
    while (length > 0 && ahead <= length + 1e-6 && std::ssize(poses) <= gaps) {
      poses.push_back({between(line[i - 1], line[i], ahead / length),
                       unitVector(line[i] - line[i - 1]),
                       pitch * static_cast<double>(poses.size())});
      ahead += pitch;
    }
    ahead -= length;
  }
  return poses;
}

Pose nearestPose(std::span<const Vec> line, Vec point) {
  Pose nearest{point, rightward};
  double least = std::numeric_limits<double>::max();
  double passed = 0;
  for (std::size_t i = 1; i < line.size(); ++i) {
    const Vec along = line[i] - line[i - 1];
    if (dot(along, along) == 0) {
      continue;
    }
    const double share = std::clamp(dot(point - line[i - 1], along) / dot(along, along), 0.0, 1.0);
    const Vec foot = between(line[i - 1], line[i], share);
    // From the centre of an arc all are equally near, and rounding must not choose among them.
    const double distance = norm(point - foot);
    const double length = norm(along);
    if (distance < least - 1e-7) {
      least = distance;
      nearest = {foot, along, passed + (share * length)};
    }
    passed += length;
  }
  nearest.tangent = unitVector(nearest.tangent);
  return nearest;
}

} // namespace intrados::report::drawing
