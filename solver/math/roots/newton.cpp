#include "solver/math/roots/newton.hpp"

#include "solver/math/calculus.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/number/big_float.hpp"
#include "solver/math/number/number_functions.hpp"
#include "solver/math/numeric/boost_bridge.hpp"
#include "solver/math/numeric/compiled_function.hpp"
#include "solver/math/numeric/sign_changes.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::inline algebra {
namespace {

constexpr int guessDigits = 2;
/// Each guess is rounded to what the table prints, so that its row can be keyed in.
constexpr int tableDigits = 6;
constexpr std::size_t mostRows = 5;

double roundedGuess(double number, int digits) {
  return std::abs(number) < 1e-200 ? 0 : roundToDigits(number, digits).toDouble();
}

class RootFinder {
public:
  RootFinder(const Value& factor, const Value& variable, double from, double to)
      : factor_(factor), slope_(derivative(factor, variable)), variable_(variable), from_(from),
        to_(to), function_(factor, variable), slopeFunction_(slope_, variable),
        delicate_(function_.isRefinable() && isDelicate()) {}

  [[nodiscard]] std::vector<Root> roots() const {
    return mapped(places(), [&](const double place) {
      return Root{.value = refined(place), .factor = factor_, .iterations = table(place)};
    });
  }

private:
  /// On a very flat arch the terms nearly cancel, and a double cannot hold the root well enough.
  [[nodiscard]] bool isDelicate() const {
    const CompiledFunction::Estimate first = function_.estimate(from_ + 0.13 * (to_ - from_));
    const CompiledFunction::Estimate second = function_.estimate(from_ + 0.79 * (to_ - from_));
    return first.size + second.size > 1e4 * (std::abs(first.value) + std::abs(second.value)) ||
           to_ - from_ < 0.02 * std::abs(to_);
  }

  [[nodiscard]] RealFunction evaluator(const CompiledFunction& compiled) const {
    if (delicate_) {
      return std::cref(compiled);
    }
    // Rounded coefficients blur a double root at an end into false ones beside it.
    return [&compiled, noise = compiled.isRefinable() ? 1e-15 : 1e-13](double at) {
      const CompiledFunction::Estimate estimate = compiled.estimate(at);
      return std::abs(estimate.value) < noise * estimate.size ? 0 : estimate.value;
    };
  }

  [[nodiscard]] std::vector<double> places() const {
    const RealFunction function = evaluator(function_);

    // Three roots can pass for one between two samples, but not between two turning points.
    std::vector<double> turns = hasOpenIntegral(factor_)
                                    ? std::vector<double>()
                                    : signChanges(evaluator(slopeFunction_), from_, to_);
    for (std::size_t i = 1; i < turns.size(); ++i) {
      if (function(turns[i - 1]) * function(turns[i]) < 0) {
        turns.insert(turns.begin(), from_);
        turns.push_back(to_);
        return placesBetween(function, turns);
      }
    }
    return signChanges(function, from_, to_);
  }

  static std::vector<double> placesBetween(const RealFunction& function,
                                           const std::vector<double>& breaks) {
    std::vector<double> places;
    for (std::size_t i = 1; i < breaks.size(); ++i) {
      std::ranges::copy(signChanges(function, breaks[i - 1], breaks[i]),
                        std::back_inserter(places));
    }
    return places;
  }

  [[nodiscard]] Value refined(double place) const {
    if (!delicate_) {
      const double step = function_.estimate(place).value / slopeFunction_.estimate(place).value;
      return Value::inexact(std::abs(step) < 1e-9 * (to_ - from_) ? place - step : place);
    }
    Value root = valueOf(Number::extended(BigFloat(place, BigFloat::standardBits)));
    for (int step = 0; step < 4; ++step) {
      const Value slope = substitute(slope_, variable_, root);
      if (!slope.isZero()) {
        root -= substitute(factor_, variable_, root) / slope;
      }
    }
    return root;
  }

  /// Empty unless it reaches this root within a few rows, and stays in the interval.
  [[nodiscard]] std::vector<NewtonIteration> tableFrom(double guess, double root) const {
    std::vector<NewtonIteration> rows;
    while (rows.size() < mostRows && guess > from_ && guess < to_) {
      rows.push_back(rowAt(guess));
      const double next = rows.back().next;
      if (!std::isfinite(next)) {
        break;
      }
      if (std::abs(next - root) <= 5e-7 * std::abs(root) &&
          std::abs(next - guess) <= 1e-3 * std::abs(root)) {
        return rows;
      }
      guess = roundedGuess(next, tableDigits);
    }
    return {};
  }

  [[nodiscard]] NewtonIteration rowAt(double guess) const {
    const double value = evaluator(function_)(guess);
    const double slope = evaluator(slopeFunction_)(guess);
    return {guess, value, slope, value == 0 ? guess : guess - value / slope};
  }

  [[nodiscard]] std::vector<NewtonIteration> table(double root) const {
    for (int digits = guessDigits; digits <= tableDigits; ++digits) {
      if (auto rows = tableFrom(roundedGuess(root, digits), root); !rows.empty()) {
        return rows;
      }
    }
    const NewtonIteration row = rowAt(root);
    return {std::isfinite(row.next) ? row : NewtonIteration{root, 0, row.slope, root}};
  }

  Value factor_;
  Value slope_;
  Value variable_;
  double from_;
  double to_;
  CompiledFunction function_;
  CompiledFunction slopeFunction_;
  bool delicate_;
};

} // namespace

std::vector<Root> iteratedRoots(const Value& factor, const Value& variable, double from,
                                double to) {
  return from < to ? RootFinder(factor, variable, from, to).roots() : std::vector<Root>();
}

} // namespace intrados::inline algebra
