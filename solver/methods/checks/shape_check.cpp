#include "solver/methods/checks/shape_check.hpp"

#include "solver/math/numeric/integration.hpp"
#include "solver/methods/sections/peak_search.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/traced_curve.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <stdexcept>

namespace intrados {
namespace {

void requireNear(double found, double traced, double allowed) {
  requireWithin(found - traced, allowed, "a dimension disagrees with the traced axis");
}

class TracedAxis {
public:
  TracedAxis(const Axis& axis, const Bindings& sample) {
    for (std::size_t index = 0; index < axis.size(); ++index) {
      curves_.emplace_back(axis.segment(index).curve(), sample);
    }
  }

  [[nodiscard]] double span() const { return curves_.back().x(curves_.back().to); }

  [[nodiscard]] double length() const {
    double sum = 0;
    for (const TracedCurve& curve : curves_) {
      sum += estimateIntegral([&](double t) { return std::hypot(curve.dx(t), curve.dy(t)); },
                              curve.from, curve.to);
    }
    return sum;
  }

  /// How far the axis gets above A, times `upward`; among the segments that reach x, if that is
  /// given.
  [[nodiscard]] double farthest(int upward, std::optional<double> x = {}) const {
    constexpr int samples = 16;
    const double hair = checkTolerance * span();
    double best = -std::numeric_limits<double>::infinity();
    for (const TracedCurve& curve : curves_) {
      const double left = curve.x(curve.from);
      const double right = curve.x(curve.to);
      const auto height = [&](double t) { return upward * curve.y(t); };
      if (x && (*x < left - hair || *x > right + hair)) {
        continue;
      }
      if (!x || left == right) {
        best = std::max(best, highestBetween(height, curve.from, curve.to, samples).value);
      } else {
        best = std::max(best, height(curve.parameterAt(*x)));
      }
    }
    return best;
  }

  /// The radius of the circle through A, B and a point between.
  [[nodiscard]] double radius() const {
    const TracedCurve& arc = curves_.front();
    const auto at = [&](double t) { return std::complex(arc.x(t), arc.y(t)); };
    const auto middle = at((arc.from + arc.to) / 2);
    const auto end = at(arc.to);
    return std::abs(middle) * std::abs(end) * std::abs(end - middle) /
           (2 * (std::conj(end) * middle).imag());
  }

private:
  std::vector<TracedCurve> curves_;
};

/// Counts the restraints of the supports as they are drawn, less the equations.
int countRedundants(const Skeleton& skeleton, bool hinged) {
  int held = skeleton.tie ? 1 : 0;
  for (const auto& [kind, detail] : {std::pair{skeleton.supportA, skeleton.detailA},
                                     std::pair{skeleton.supportB, skeleton.detailB}}) {
    held += kind == SupportKind::Pin || kind == SupportKind::Fixed ? 2
            : detail.bearing == Point()                            ? 0
                                                                   : 1;
    for (const bool more : {kind == SupportKind::Fixed || kind == SupportKind::Guide,
                            detail.sidewaysSpring, detail.verticalSpring, detail.turningSpring}) {
      held += more ? 1 : 0;
    }
  }
  return held - (hinged ? 4 : 3);
}

} // namespace

void checkDimension(const Structure& structure, Scalar scalar, const Value& found,
                    const Bindings& sample) {
  const double value = sampled(found, sample);
  const TracedAxis axis(structure.axis(), sample);
  const int upward = structure.kind->thrustSign;
  const double size = axis.span() + std::abs(value);
  switch (scalar) {
  case Scalar::Span:
    requireNear(value, axis.span(), checkTolerance * size);
    break;
  case Scalar::Rise:
    requireNear(value, axis.farthest(upward), checkTolerance * size);
    break;
  case Scalar::Crown:
    requireNear(axis.farthest(upward, value), axis.farthest(upward), checkTolerance * size);
    break;
  case Scalar::ArcLength:
    requireNear(value, axis.length(), 10 * checkTolerance * size);
    break;
  case Scalar::Radius: {
    // Three points of a flat arc fix its radius only so well.
    const double flatness = std::pow(value / axis.span(), 2);
    requireNear(value, axis.radius(), (checkTolerance + 1e-13 * flatness) * size);
    break;
  }
  case Scalar::Indeterminacy:
    requireNear(value, countRedundants(structure.skeleton(), structure.isHinged()), 0);
    break;
  default:
    throw std::logic_error("not a dimension of the shape");
  }
}

double tracedDepthAt(const Axis& axis, double x, const Bindings& sample) {
  return TracedAxis(axis, sample).farthest(-1, x);
}

void checkHeight(const Axis& axis, const Station& at, const Value& found, const Bindings& sample) {
  const Curve& curve = axis.segmentOf(at).curve();
  const double traced =
      compile(curve.y, curve.variable, sample)(sampled(axis.parameter(at), sample));
  requireNear(sampled(found, sample), traced,
              10 * checkTolerance * (sampled(axis.b().point.x, sample) + std::abs(traced)));
}

} // namespace intrados
