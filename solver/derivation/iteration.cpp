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

Value roundedTo(double unit, double number) {
  return std::llround(number / unit) * pow(Value(10), Value(std::lround(std::log10(unit))));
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
  return isShort ? roundedTo(unit, root) : Value::inexact(root);
}

Quantity showSecant(const RealFunction& missAt, const Quantity& root, const Quantity& target,
                    const OpenStep& step, int finer) {
  if (!step.records()) {
    return root;
  }
  // The trials are round in the unit that is printed, which for an angle is the degree.
  const Value printedUnit = root.dimension == dim::angle ? Value::pi() / 180 : Value(1);
  const auto miss = [&, size = printedUnit.toDouble()](double at) { return missAt(at * size); };
  const double sought = root.value.toDouble() / printedUnit.toDouble();
  std::vector<std::pair<double, double>> tried;
  int digits = 1;
  while (++digits < 8 && (tried.empty() || !(tried[0].second * tried[1].second < 0))) {
    const double unit = unitOfDigit(sought, digits);
    const double below = std::ceil(sought / unit - 1 - 1e-6) * unit;
    const double above = std::floor(sought / unit + 1 + 1e-6) * unit;
    tried = {{below, miss(below)}, {above, miss(above)}};
  }
  // Each trial is rounded to what the table prints, so that its row can be keyed in.
  const int carried = std::max(5 + finer, digits);
  const double unit = unitOfDigit(sought, carried);
  constexpr std::size_t mostRows = 7;
  while (tried.size() < mostRows && std::abs(tried.back().first - sought) > unit / 2) {
    const auto [last, lastMiss] = tried.back();
    const auto [before, missBefore] = tried[tried.size() - 2];
    double next = last - lastMiss * (last - before) / (lastMiss - missBefore);
    if (!std::isfinite(next)) {
      break;
    }
    next = std::round((std::abs(next - sought) < unit ? sought : next) / unit) * unit;
    tried.emplace_back(next, miss(next));
  }
  std::erase_if(tried, [](const auto& trial) { return !std::isfinite(trial.second); });
  const double aim = target.value.toDouble();
  double size = std::abs(aim) + 1e-200;
  for (const auto& trial : tried) {
    size = std::max(size, std::abs(aim + trial.second));
  }
  // A value that is to vanish shows its course in few digits.
  const int shown = aim == 0 ? 3 : carried + 1;
  Table table{{columnOf(root.name, root.dimension), columnOf(target.name, target.dimension)},
              {},
              carried - 4};
  for (const auto& [at, value] : tried) {
    table.rows.push_back(
        {roundedTo(unit, at) * printedUnit, roundedTo(unitOfDigit(size, shown), aim + value)});
  }
  step.say("secant.method"_phrase);
  step.add(std::move(table));
  return step.define(root.name, root.dimension, Formula(root.value, root.dimension));
}

} // namespace intrados
