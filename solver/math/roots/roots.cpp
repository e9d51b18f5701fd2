#include "solver/math/roots/roots.hpp"

#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"
#include "solver/math/roots/closed_forms.hpp"
#include "solver/math/roots/newton.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace intrados {
namespace {

struct RootInterval {
  Value variable;
  Value from;
  Value to;

  [[nodiscard]] bool isNumeric() const { return from.isNumeric() && to.isNumeric(); }

  /// One end may rule a value out although its order with the other is unknown.
  [[nodiscard]] bool contains(const Value& value) const {
    if (isNumeric() && value.isNumeric()) {
      return compare(value, from) > 0 && compare(value, to) < 0;
    }
    const auto aboveStart = knownSign(value - from);
    const auto belowEnd = knownSign(to - value);
    if (aboveStart.value_or(1) <= 0 || belowEnd.value_or(1) <= 0) {
      return false;
    }
    // Their product may have a sign where neither has: the value is beyond one end or the other.
    const bool neither = !aboveStart && !belowEnd;
    const auto both = neither ? knownSign((value - from) * (to - value)) : std::nullopt;
    return both ? *both > 0 : sign(value - from) > 0 && sign(to - value) > 0;
  }

  [[nodiscard]] bool keepsSignOf(const Value& factor) const {
    const Assumptions inside({variable - from, to - variable});
    return knownSign(factor).has_value();
  }
};

/// With numeric coefficients and limits in symbols: all the roots that the limits could hold.
std::optional<std::vector<Root>> rootsForAnyLimits(const Value& factor,
                                                   const RootInterval& interval) {
  double bound = 2 * std::numbers::pi;
  if (const auto coefficients = coefficientsIn(factor, interval.variable)) {
    for (const Value& coefficient : *coefficients) {
      bound = std::max(bound, 1 + std::abs((coefficient / coefficients->back()).toDouble()));
    }
  } else if (knownSign(interval.from + 2 * Value::pi()) != 1 ||
             knownSign(2 * Value::pi() - interval.to) != 1) {
    return std::nullopt;
  }
  return iteratedRoots(factor, interval.variable, -bound, bound);
}

/// With x = scale·u a factor in symbols may become a numeric one.
std::optional<std::vector<Root>> scaledRoots(const Value& factor, const RootInterval& interval,
                                             const Value& scale) {
  const Value ratio = Value::variable("u");
  const RootInterval scaled{ratio, interval.from / scale, interval.to / scale};
  std::vector<Root> roots;
  for (const Value& part :
       factorsWith(substitute(factor, interval.variable, scale * ratio), ratio)) {
    if (holdsOthers(part, ratio)) {
      return std::nullopt;
    }
    const auto found = scaled.isNumeric() ? iteratedRoots(part, ratio, scaled.from.toDouble(),
                                                          scaled.to.toDouble())
                                          : rootsForAnyLimits(part, scaled);
    if (!found) {
      return std::nullopt;
    }
    for (Root root : *found) {
      root.value *= scale;
      root.factor = substitute(part, ratio, interval.variable / scale);
      roots.push_back(std::move(root));
    }
  }
  return roots;
}

std::vector<Root> rootsByIteration(const Value& factor, const RootInterval& interval) {
  const Value& variable = interval.variable;
  if (!holdsOthers(factor, variable)) {
    if (interval.isNumeric()) {
      return iteratedRoots(factor, variable, interval.from.toDouble(), interval.to.toDouble());
    }
    if (auto roots = rootsForAnyLimits(factor, interval)) {
      return *roots;
    }
  }
  for (const std::string& name : factor.symbols()) {
    if (auto roots = scaledRoots(factor, interval, Value::symbol(name))) {
      return *roots;
    }
  }
  throw MathError(MathError::Kind::NoClosedForm, factor);
}

std::vector<Root> rootsOfFactor(const Value& factor, const RootInterval& interval) {
  try {
    auto roots = closedFormRoots(factor, interval.variable, interval.from, interval.to);
    roots = roots ? roots : rootsByIteration(factor, interval);
    std::erase_if(*roots, [&](const Root& root) { return !interval.contains(root.value); });
    return *roots;
  } catch (const MathError& error) {
    const bool outOfReach = error.kind() == MathError::Kind::UnknownSign ||
                            error.kind() == MathError::Kind::NoClosedForm;
    if (outOfReach && interval.keepsSignOf(factor)) {
      return {};
    }
    throw;
  }
}

} // namespace

std::vector<Root> rootsBetween(const Value& function, const Value& variable, const Value& from,
                               const Value& to) {
  const RootInterval interval{variable, from, to};
  const Value denominator = denominatorOf(function);
  std::vector<Root> roots;
  for (const Value& factor : factorsWith(function, variable)) {
    for (Root& root : rootsOfFactor(factor, interval)) {
      const auto place = std::ranges::find_if(
          roots, [&](const Root& other) { return compare(root.value, other.value) <= 0; });
      if ((place == roots.end() || place->value != root.value) &&
          !substitute(denominator, variable, root.value).isZero()) {
        roots.insert(place, std::move(root));
      }
    }
  }
  return roots;
}

} // namespace intrados
