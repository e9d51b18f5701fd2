#include "lang/lower/unknowns/typical_values.hpp"

#include "lang/lower/question.hpp"
#include "lang/lower/statement.hpp"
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

/// Each value is moved by up to so many decades; the first scatter, number 0, moves none.
Bindings scattered(Bindings values, int number, double decades) {
  // Irrational strides spread the values evenly, and never repeat.
  constexpr std::array strides{0.6180339887, 0.4142135624, 0.7320508076, 0.2360679775};
  std::size_t index = 0;
  for (auto& entry : values) {
    const double share = std::fmod(0.5 + number * strides.at(index++ % strides.size()), 1);
    constexpr std::int64_t parts = 10'000;
    entry.second *=
        Value::ratio(std::llround(parts * std::pow(10, decades * (2 * share - 1))), parts);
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
  Bindings values = madeToMeet(positives_, scattered(plausible_, number, decades));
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
