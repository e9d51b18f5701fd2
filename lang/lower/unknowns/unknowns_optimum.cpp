// The value of a lone unknown that makes a result least or greatest.

#include "lang/lower/unknowns/unknowns.hpp"

#include "lang/lower/unknowns/elimination.hpp"
#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/iteration.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/proof/assumptions.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <optional>
#include <utility>
#include <vector>

namespace intrados::lower {

namespace {

/// Closes on the least value between two ends by the golden section, which a corner cannot mislead.
double leastBetween(const RealFunction& value, double low, double high) {
  const double share = 2 - std::numbers::phi;
  std::array inner{low + (share * (high - low)), high - (share * (high - low))};
  std::array there{value(inner[0]), value(inner[1])};
  while (high - low > 1e-12 * high) {
    if (there[0] < there[1]) {
      high = inner[1];
      inner = {low + (share * (high - low)), inner[0]};
      there = {value(inner[0]), there[0]};
    } else {
      low = inner[0];
      inner = {inner[1], high - (share * (high - low))};
      there = {there[1], value(inner[1])};
    }
  }
  return (low + high) / 2;
}

/// Values alone place a smooth minimum to only half their digits; its slope gives the rest.
double sharpened(const RealFunction& value, double near) {
  const double stride = 1e-3 * near;
  const auto difference = [&](double multiple) {
    return value(near + (multiple * stride)) - value(near - (multiple * stride));
  };
  const double slope = ((8 * difference(1)) - difference(2)) / 12;
  const double shift =
      stride * slope / (value(near + stride) - (2 * value(near)) + value(near - stride));
  return std::abs(shift) < 1e-6 * near ? near - shift : near;
}

} // namespace

/// None if no trial has a solution. Refuses a result that has its best only in a limit.
std::optional<double> Unknowns::searchOptimum(double sense) {
  const Quantity& unknown = unknowns_.front();
  constexpr double unsolved = std::numeric_limits<double>::infinity();
  const RealFunction value = [&](double trial) {
    const auto found = trials_.areAssumed({trial}) ? trials_.missesAt({trial}) : std::nullopt;
    return found ? sense * found->amounts.front() : unsolved;
  };
  const SearchRange range = rangeOf(unknown);
  const double low = std::max(range.least, range.typical / 300);
  const double high = std::min(range.most, range.typical * 300);
  constexpr std::size_t strides = 60;
  std::vector<double> places;
  std::vector<double> values;
  for (std::size_t index = 0; index <= strides; ++index) {
    places.push_back(low * std::pow(high / low, static_cast<double>(index) / strides));
    values.push_back(value(places.back()));
  }
  const auto best = static_cast<std::size_t>(std::ranges::min_element(values) - values.begin());
  if (!std::isfinite(values[best])) {
    return std::nullopt;
  }
  if (std::ranges::all_of(values, [&](double each) {
        return !std::isfinite(each) || each - values[best] <= 1e-10 * std::abs(each);
      })) {
    throw Refused({"given.independent"_phrase, {unknown.name}});
  }
  const double found = best == 0 || best == strides
                           ? places[best]
                           : leastBetween(value, places[best - 1], places[best + 1]);
  const auto turnsAt = [&](double factor) {
    const double beside = value(found * factor);
    return std::isfinite(beside) && beside - value(found) > 1e-13 * std::abs(beside);
  };
  const bool turnsBelow = best > 0 && turnsAt(0.999);
  if (!turnsBelow || best == strides || !turnsAt(1.001)) {
    throw Refused(
        {turnsBelow ? "optimum.none_above"_phrase : "optimum.none_below"_phrase, {unknown.name}});
  }
  return sharpened(value, found);
}

/// `best` is where the search has found it, if the problem is in numbers.
bool Unknowns::showOptimumInLetters(std::optional<double> best, int sense) {
  std::optional<Trials::InLetters> worked = trials_.inLetters();
  if (!worked || (best && !isShortEnough(worked->analysis->step().sheet()))) {
    return false;
  }
  const Assumptions facts(worked->analysis->positives());
  const Quantity& unknown = unknowns_.front();
  const GivenSides& result = worked->givens.front();
  const Value slope = derivative(result.left.evaluate(), unknown.value);
  const OpenStep step = sheet_.group().open({"given.title"_phrase, {names()}});
  const bool isNamed = result.left.kind() == Formula::Kind::Named;
  const Quantity subject =
      isNamed ? result.left.quantity() : step.define("miss"_role, result.dimension, result.left);
  step.say(sense > 0 ? "optimum.least"_phrase : "optimum.greatest"_phrase,
           {subject.name, unknown.name});
  step.add(Derivative{subject.name, unknown, slope});
  const auto system = Elimination::of({{Formula(slope), 0, result.dimension / unknown.dimension}},
                                      unknowns_, sheet_.scratch());
  std::vector<Formula> roots =
      system ? system->closedForms().value_or(std::vector<Formula>()) : std::vector<Formula>();
  std::erase_if(roots, [&](const Formula& each) {
    const Value root = each.evaluate();
    return best ? !root.isNumeric() || std::abs(root.toDouble() - *best) > 1e-5 * *best
                : knownSign(root) != 1 || knownSign(substitute(derivative(slope, unknown.value),
                                                               unknown.value, root)) != sense;
  });
  if (!system || roots.size() != 1) {
    return false;
  }
  system->showPolynomial(step);
  values_ = {
      {unknown.name.identifier, step.define(unknown.name, unknown.dimension, roots.front()).value}};
  inLetters_ = std::move(worked->analysis);
  step_ = step;
  return true;
}

/// Round values on either side, which close in on the best.
void Unknowns::showOptimumByTrials(const Quantity& best) {
  const check::Comparison& optimum = description_.givens.front();
  startTrials();
  const double found = best.value.toDouble();
  const double unit = std::pow(10.0, std::floor(std::log10(found)) - 1);
  const double middle = std::round(found / unit);
  std::vector<double> places{found};
  for (const int offset : {-5, -1, 1, 5}) {
    places.push_back((middle + offset) * unit);
  }
  std::ranges::sort(places);
  Table table{
      {columnOf(best.name, best.dimension), columnOf("miss"_role, optimum.left.dimension)}, {}, 1};
  for (const double place : places) {
    if (const auto there = trials_.missesAt({place})) {
      table.rows.push_back({Value::inexact(place), Value::inexact(there->amounts.front())});
    }
  }
  step_.say("optimum.by_trial"_phrase, {best.name});
  step_.add(std::move(table));
  step_.say(optimum.relation == syntax::Word::Minimise ? "optimum.least_at"_phrase
                                                       : "optimum.greatest_at"_phrase);
  step_.define(best.name, best.dimension, Formula(best.value, best.dimension));
  values_ = {{best.name.identifier, best.value}};
}

void Unknowns::findOptimum() {
  const Quantity& unknown = unknowns_.front();
  const int sense = description_.givens.front().relation == syntax::Word::Minimise ? 1 : -1;
  if (hasOtherSymbols()) {
    if (!showOptimumInLetters(std::nullopt, sense)) {
      throw Refused({"optimum.in_symbols"_phrase, {unknown.name}});
    }
    return;
  }
  const std::optional<double> best = searchOptimum(sense);
  if (!best) {
    refuseUnsolvable();
    return;
  }
  bool isShown = false;
  ifWithinReach([&] { isShown = showOptimumInLetters(best, sense); });
  if (!isShown) {
    showOptimumByTrials({unknown.name, valueOfRoot(*best), unknown.dimension});
  }
}

} // namespace intrados::lower
