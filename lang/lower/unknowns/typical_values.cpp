#include "lang/lower/unknowns/typical_values.hpp"

#include "lang/lower/question.hpp"
#include "lang/lower/solver_problem.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/math/proof/sampling.hpp"
#include "solver/verify/sample.hpp"

#include <array>
#include <cmath>

namespace intrados::lower {
namespace {

/// Plausible sizes are known in kilonewtons and metres, whatever the units of the working.
Bindings plausibleValues(const check::CheckedProblem& problem, const check::Choices& choices) {
  check::CheckedProblem metric = problem;
  metric.units = {};
  FaultList ignored;
  Variant variant(metric, choices, ignored);
  const Assumptions facts(positivesOf(variant));
  const Bindings sample = plausibleSample(problemOf(variant, {}));
  Bindings values;
  for (const check::Term& unknown : problem.description->unknowns) {
    values.emplace(unknown.name, sample.at(unknown.name) *
                                     metric.units.factorOf(unknown.dimension) /
                                     problem.units.factorOf(unknown.dimension));
  }
  return values;
}

/// From 0 to 1, and a half for number 0. Irrational strides spread the shares evenly, and never
/// repeat.
double shareOf(int number, std::size_t unknown) {
  constexpr std::array strides{0.6180339887, 0.4142135624, 0.7320508076, 0.2360679775};
  return std::fmod(0.5 + number * strides.at(unknown % strides.size()), 1);
}

Value asRatio(double factor) {
  constexpr std::int64_t parts = 10'000;
  return Value::ratio(std::llround(parts * factor) + 1, parts + 1);
}

/// Each value is moved by up to so many decades; the first scatter, number 0, moves none.
Bindings scattered(Bindings values, int number, double decades) {
  std::size_t index = 0;
  for (auto& entry : values) {
    entry.second *= asRatio(std::pow(10, decades * (2 * shareOf(number, index++) - 1)));
  }
  return values;
}

Bindings madeToMeet(const std::vector<Value>& positives, Bindings values) {
  const Bindings meeting = sampleSatisfying(positives, values).value_or(values);
  for (auto& [name, value] : values) {
    value = meeting.at(name);
  }
  return values;
}

} // namespace

TypicalValues::TypicalValues(const check::CheckedProblem& problem, const check::Choices& choices)
    : problem_(&problem), choices_(&choices), plausible_(plausibleValues(problem, choices)) {
  FaultList ignored;
  Variant inLetters(problem, choices, ignored);
  positives_ = positivesOf(inLetters);
}

Bindings TypicalValues::guess(int number) const {
  const double decades = 0.4 + 2.3 * std::pow(static_cast<double>(number) / count, 2);
  Bindings values = scattered(plausible_, number, decades);
  // A length may be a place anywhere on the span, which is about five times its plausible size.
  std::size_t index = 0;
  for (const check::Term& unknown : problem_->description->unknowns) {
    if (const double share = shareOf(number, index++ + 2);
        number % 3 == 2 && unknown.dimension == dim::length) {
      values[unknown.name] = plausible_.at(unknown.name) * asRatio(5 * share);
    }
  }
  values = madeToMeet(positives_, std::move(values));
  if (positives_.empty()) {
    return values;
  }
  // Guesses that were moved into a narrow range would crowd at its ends.
  constexpr double slightly = 0.06;
  return madeToMeet(positives_, scattered(std::move(values), 3 * number, slightly));
}

bool TypicalValues::canStand(const Bindings& values) const {
  FaultList faults;
  return posedQuestion(*problem_, *choices_, values, {}, faults).has_value();
}

} // namespace intrados::lower
