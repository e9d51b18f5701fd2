#include "solver/verify/equilibrium.hpp"

#include "solver/derivation/refusal.hpp"
#include "solver/math/numeric/integration.hpp"
#include "solver/verify/traced_curve.hpp"

#include <cmath>

namespace intrados {
namespace {

class Tally {
public:
  Tally(const Point& centre, double reach, const Bindings& sample)
      : sample_(&sample), x_(sampled(centre.x, sample)), y_(sampled(centre.y, sample)),
        reach_(reach) {}

  void operator()(const Arrow& arrow) {
    const double size = at(arrow.label.value);
    const double length = std::hypot(at(arrow.direction.x), at(arrow.direction.y));
    if (length == 0) {
      add(0, 0, arrow.clockwise ? -size : size);
      return;
    }
    const double right = size * at(arrow.direction.x) / length;
    const double up = size * at(arrow.direction.y) / length;
    add(right, up, up * (at(arrow.at.x) - x_) - right * (at(arrow.at.y) - y_));
  }

  void operator()(const DistributedPicture& load) {
    std::vector<TracedCurve> curves;
    curves.reserve(load.stretch.size());
    for (const Curve& curve : load.stretch) {
      curves.emplace_back(curve, *sample_);
    }
    const Spread spread{load.measure, at(load.direction.x), at(load.direction.y)};
    for (std::size_t index = 0; index < load.profile.size(); ++index) {
      const RealFunction intensity =
          compile(load.profile[index], load.stretch[index].variable, *sample_);
      addAlong(curves[index], spread, intensity);
      // A load that changes sign may come to nothing, and still sets the scale.
      const double size = estimateIntegral(
          [&](double t) {
            return std::abs(intensity(t) * spread.density(curves[index], t).second);
          },
          curves[index].from, curves[index].to);
      sums_.forceScale += size;
      sums_.momentScale += size * reach_;
    }
    if (!load.profile.empty()) {
      return;
    }
    const double first = at(load.start.value);
    const double last = at(load.end.value);
    // The ends of a very short load are only known to the rounding of the span.
    constexpr double shortestResolved = 1e-6;
    const double floor = (std::abs(first) + std::abs(last)) * shortestResolved * reach_;
    sums_.forceScale += floor;
    sums_.momentScale += floor * reach_;
    double total = 0;
    for (const TracedCurve& curve : curves) {
      total += first == last ? 0 : spread.covered(curve, curve.to);
    }
    double before = 0;
    for (const TracedCurve& curve : curves) {
      addAlong(curve, spread, [&](double t) {
        return total == 0 ? first
                          : first + (last - first) * (before + spread.covered(curve, t)) / total;
      });
      before += total == 0 ? 0 : spread.covered(curve, curve.to);
    }
  }

  [[nodiscard]] const Imbalance& sums() const { return sums_; }

private:
  struct Spread {
    DistributedPicture::Measure measure;
    double right;
    double up;

    /// The force of a unit intensity, per unit of the parameter.
    [[nodiscard]] std::pair<double, double> density(const TracedCurve& curve, double t) const {
      if (measure == DistributedPicture::Measure::Radial) {
        return {curve.dy(t), -curve.dx(t)};
      }
      const double rate = measure == DistributedPicture::Measure::AlongAxis
                              ? std::hypot(curve.dx(t), curve.dy(t))
                              : std::abs(up != 0 ? curve.dx(t) : curve.dy(t));
      return {right * rate, up * rate};
    }

    [[nodiscard]] double covered(const TracedCurve& curve, double t) const {
      if (measure == DistributedPicture::Measure::AlongAxis) {
        return estimateIntegral([&](double u) { return std::hypot(curve.dx(u), curve.dy(u)); },
                                curve.from, t);
      }
      const RealFunction& coordinate = up != 0 ? curve.x : curve.y;
      return std::abs(coordinate(t) - coordinate(curve.from));
    }
  };

  void addAlong(const TracedCurve& curve, const Spread& spread, const RealFunction& intensity) {
    const auto sum = [&](auto pick) {
      return estimateIntegral(
          [&](double t) {
            const auto [right, up] = spread.density(curve, t);
            return intensity(t) * pick(t, right, up);
          },
          curve.from, curve.to);
    };
    // Most loads have only one component.
    const bool radial = spread.measure == DistributedPicture::Measure::Radial;
    const bool pushes = radial || spread.right != 0;
    const bool lifts = radial || spread.up != 0;
    add(pushes ? sum([](double, double right, double) { return right; }) : 0,
        lifts ? sum([](double, double, double up) { return up; }) : 0,
        sum([&](double t, double right, double up) {
          return (lifts ? up * (curve.x(t) - x_) : 0) - (pushes ? right * (curve.y(t) - y_) : 0);
        }));
  }

  void add(double right, double up, double moment) {
    const double force = std::abs(right) + std::abs(up);
    sums_.right += right;
    sums_.up += up;
    sums_.counterclockwise += moment;
    sums_.forceScale += force + std::abs(moment) / reach_;
    sums_.momentScale += force * reach_ + std::abs(moment);
  }

  [[nodiscard]] double at(const Value& value) const { return sampled(value, *sample_); }

  const Bindings* sample_;
  double x_;
  double y_;
  double reach_;
  Imbalance sums_;
};

} // namespace

bool Imbalance::forcesVanish() const {
  return std::abs(right) + std::abs(up) <= checkTolerance * forceScale;
}

bool Imbalance::momentVanishes() const {
  return std::abs(counterclockwise) <= checkTolerance * momentScale;
}

Imbalance imbalanceOf(const FreeBodyFigure& body, const Point& centre, double reach,
                      const Bindings& sample) {
  Tally tally(centre, reach, sample);
  for (const LoadPicture& load : body.loads) {
    std::visit(tally, load);
  }
  for (const Arrow& force : body.forces) {
    tally(force);
  }
  return tally.sums();
}

void requireWithin(double miss, double allowed, const char* otherwise) {
  if (!(std::abs(miss) <= allowed)) {
    throw CheckFailed(otherwise);
  }
}

} // namespace intrados
