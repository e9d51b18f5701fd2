#include "solver/derivation/iteration.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/functions/powers.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/numeric/boost_bridge.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

double unitOfDigit(double number, int digits) {
  return std::pow(10.0, std::floor(std::log10(number)) + 1 - digits);
}

} // namespace

double rootNear(const RealFunction& miss, double guess) {
  constexpr int mostSteps = 200;
  const double start = miss(guess);
  for (const double factor : {1.25, 0.8}) {
    double near = guess;
    for (int step = 0; step < mostSteps; ++step, near *= factor) {
      const double far = miss(near * factor);
      if (!std::isfinite(far)) {
        break;
      }
      if (far * start <= 0) {
        return start == 0 ? guess
                          : bracketedRoot(miss, std::min(near, near * factor),
                                          std::max(near, near * factor));
      }
    }
  }
  throw MathError(MathError::Kind::NoConvergence);
}

Value valueOfRoot(double root) {
  constexpr int shortDigits = 5;
  const double unit = unitOfDigit(root, shortDigits);
  const bool isShort = std::abs(root / unit - std::round(root / unit)) < 1e-7;
  return isShort ? std::llround(root / unit) * pow(Value(10), Value(std::lround(std::log10(unit))))
                 : Value::inexact(root);
}

void showSecant(const RealFunction& miss, const Quantity& root, Dimension ofMiss,
                const OpenStep& step) {
  if (!step.records()) {
    return;
  }
  const double target = root.value.toDouble();
  std::vector<std::pair<double, double>> tried;
  for (int digits = 2; digits < 8 && (tried.empty() || !(tried[0].second * tried[1].second < 0));
       ++digits) {
    const double unit = unitOfDigit(target, digits);
    const double below = std::ceil(target / unit - 1 - 1e-6) * unit;
    const double above = std::floor(target / unit + 1 + 1e-6) * unit;
    tried = {{below, miss(below)}, {above, miss(above)}};
  }
  constexpr std::size_t mostRows = 8;
  const double size = std::abs(tried[0].second) + std::abs(tried[1].second);
  while (tried.size() < mostRows && std::abs(tried.back().first - target) > 2e-6 * target) {
    const auto [last, lastMiss] = tried.back();
    const auto [before, missBefore] = tried[tried.size() - 2];
    const double next = last - lastMiss * (last - before) / (lastMiss - missBefore);
    if (!std::isfinite(next)) {
      break;
    }
    tried.emplace_back(next, miss(next));
  }
  Table table{{columnOf(root.name, root.dimension), columnOf("miss"_role, ofMiss)}, {}, 1};
  for (const auto& [at, value] : tried) {
    if (std::isfinite(value)) {
      table.rows.push_back(
          {valueOfRoot(at), Value::inexact(std::abs(value) < 1e-9 * size ? 0 : value)});
    }
  }
  step.say("secant.method"_phrase, {root.name});
  step.add(std::move(table));
  step.say("secant.settles"_phrase, {root});
}

} // namespace intrados
