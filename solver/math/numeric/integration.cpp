#include "solver/math/numeric/integration.hpp"

#include "solver/math/math_error.hpp"
#include "solver/math/numeric/boost_bridge.hpp"
#include "solver/math/numeric/compiled_function.hpp"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numbers>

namespace intrados::inline algebra {
namespace {

constexpr double aimedError = 1e-11;
constexpr double allowedError = 1e-10;
/// A result this small beside ∫|f| is the noise of an integral that vanishes by symmetry.
constexpr double integralNoise = 1e-13;
constexpr std::size_t plainPanels = 8;
constexpr std::size_t smoothedPanels = 1500;

bool isWithin(const Panel& total, double relative, double absolute) {
  return std::isfinite(total.size) && total.error <= relative * total.size + absolute;
}

/// Halves the worst panel until the error is small, or the panels are used up.
Panel adaptively(const RealFunction& function, double from, double to, double floor,
                 std::size_t mostPanels) {
  const auto byError = [](const Panel& left, const Panel& right) {
    return left.error < right.error;
  };
  Panel total = gaussKronrod(function, from, to);
  std::vector<Panel> panels{total};
  while (!isWithin(total, aimedError, floor) && panels.size() < mostPanels &&
         std::isfinite(total.size)) {
    std::ranges::pop_heap(panels, byError);
    const Panel worst = panels.back();
    panels.pop_back();
    const double middle = (worst.from + worst.to) / 2;
    const Panel left = gaussKronrod(function, worst.from, middle);
    const Panel right = gaussKronrod(function, middle, worst.to);
    total.value += left.value + right.value - worst.value;
    total.error += left.error + right.error - worst.error;
    total.size += left.size + right.size - worst.size;
    for (const Panel& half : {left, right}) {
      panels.push_back(half);
      std::ranges::push_heap(panels, byError);
    }
  }
  return total;
}

/// With x = sin² u, a vertical tangent at either end becomes a smooth integrand.
Panel withSmoothedEnds(const RealFunction& function, double from, double to, double floor,
                       std::size_t mostPanels = smoothedPanels) {
  const auto smoothed = [&](double u) {
    const double sine = std::sin(u);
    const double cosine = std::cos(u);
    const double width = to - from;
    const double at = sine < cosine ? from + width * sine * sine : to - width * cosine * cosine;
    return function(at) * 2 * width * sine * cosine;
  };
  return adaptively(smoothed, 0, std::numbers::pi / 2, floor, mostPanels);
}

/// An error below `floor` is accepted however small the integral.
std::optional<double> tryIntegrating(const RealFunction& function, double from, double to,
                                     double floor) {
  if (from >= to) {
    const auto reversed = from == to ? 0 : tryIntegrating(function, to, from, floor);
    return reversed ? std::optional(0 - *reversed) : std::nullopt;
  }
  Panel total = adaptively(function, from, to, floor, plainPanels);
  // Across a very short interval the rounding of the abscissas shows in the integrand.
  floor += 1e-15 * total.size * std::max(std::abs(from), std::abs(to)) / (to - from);
  if (!isWithin(total, aimedError, floor)) {
    total = withSmoothedEnds(function, from, to, floor);
  }
  if (!isWithin(total, allowedError, floor)) {
    total = tanhSinh(function, from, to);
  }
  if (!isWithin(total, allowedError, floor)) {
    return std::nullopt;
  }
  return std::abs(total.value) < integralNoise * total.size ? 0 : total.value;
}

double converged(const std::optional<double>& integral) {
  if (!integral) {
    throw MathError(MathError::Kind::NoConvergence);
  }
  return *integral;
}

/// `beside` is the size of what the result will be added to.
double integrateCompiled(const CompiledFunction& compiled, double from, double to, double beside) {
  const double width = std::abs(to - from);
  double size = 0;
  double value = 0;
  for (const double share : {0.21, 0.53, 0.87}) {
    const CompiledFunction::Estimate sample = compiled.estimate(from + share * (to - from));
    size = std::max(size, sample.size);
    value = std::max(value, std::abs(sample.value));
  }
  const double noise = std::isfinite(size) ? 2e-15 * size * width : 0;
  // Digits lost only near a zero of the integrand do not count beside the rest of it.
  if (!compiled.isRefinable() || noise <= aimedError * (value * width + beside)) {
    const auto quick = [&](double at) { return compiled.estimate(at).value; };
    const auto integral = tryIntegrating(quick, from, to, noise + 1e-15 * beside);
    if (integral || !compiled.isRefinable()) {
      return std::abs(converged(integral)) < noise ? 0 : *integral;
    }
  }
  const auto careful = tryIntegrating(std::cref(compiled), from, to, 1e-15 * beside);
  // Hard by a zero, rounded coefficients leave nothing but noise, however many digits are carried.
  return converged(careful ? careful : tryIntegrating(std::cref(compiled), from, to, noise));
}

class Primitive {
public:
  Primitive(const Value& integrand, const Value& variable) : integrand_(integrand, variable) {}

  double at(double point) {
    const std::scoped_lock lock(mutex_);
    if (known_.empty()) {
      known_[point] = 0;
    }
    auto nearest = known_.lower_bound(point);
    if (nearest == known_.end() ||
        (nearest != known_.begin() && point - std::prev(nearest)->first < nearest->first - point)) {
      --nearest;
    }
    if (nearest->first == point) {
      return nearest->second;
    }
    const double value = nearest->second + integrateCompiled(integrand_, nearest->first, point,
                                                             std::abs(nearest->second));
    if (known_.size() < mostPoints) {
      known_[point] = value;
    }
    return value;
  }

private:
  /// Each step adds its rounding to those that start from it.
  static constexpr std::size_t mostPoints = 256;

  CompiledFunction integrand_;
  std::map<double, double> known_;
  std::mutex mutex_;
};

} // namespace

double integrateValue(const Value& integrand, const Value& variable, double from, double to) {
  return integrateCompiled(CompiledFunction(integrand, variable), from, to, 0);
}

double estimateIntegral(const RealFunction& function, double from, double to) {
  const Panel plain = adaptively(function, from, to, 0, plainPanels);
  if (isWithin(plain, aimedError, 0) || from >= to) {
    return plain.value;
  }
  constexpr std::size_t boundedPanels = 100;
  const Panel smoothed = withSmoothedEnds(function, from, to, 0, boundedPanels);
  return smoothed.error < plain.error || !std::isfinite(plain.size) ? smoothed.value : plain.value;
}

RealFunction primitiveOf(const Value& integrand, const Value& variable) {
  auto primitive = std::make_shared<Primitive>(integrand, variable);
  return [primitive = std::move(primitive)](double point) { return primitive->at(point); };
}

} // namespace intrados::inline algebra
