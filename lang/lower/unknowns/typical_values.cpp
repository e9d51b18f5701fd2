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

/// The first attempt leaves the values as they are; later ones stray further, evenly in all
/// directions.
Bindings scattered(Bindings values, int attempt) {
  constexpr std::array strides{0.6180339887, 0.4142135624, 0.7320508076, 0.2360679775};
  const double decades = 0.15 + attempt / 50.0;
  std::size_t index = 0;
  for (auto& entry : values) {
    const double share = std::fmod(0.5 + attempt * strides.at(index++ % strides.size()), 1);
    constexpr std::int64_t parts = 10'000;
    entry.second *=
        Value::ratio(std::llround(parts * std::pow(10, decades * (2 * share - 1))), parts);
  }
  return values;
}

} // namespace

TypicalValues typicalValuesOf(const check::CheckedProblem& problem, const check::Choices& choices) {
  const check::Description& said = *problem.description;
  const Bindings plausible = plausibleValues(problem, choices);
  if (said.symbols.size() > said.unknowns.size()) {
    return {plausible};
  }
  FaultList ignored;
  Variant inLetters(problem, choices, ignored);
  const std::vector<Value> positives = positivesOf(inLetters);
  constexpr int mostAttempts = 120;
  for (int attempt = 0; attempt < mostAttempts; ++attempt) {
    const std::optional<Bindings> values =
        sampleSatisfying(positives, scattered(plausible, attempt));
    if (FaultList faults; values && posedQuestion(problem, choices, *values, {}, faults)) {
      return {*values, true};
    }
  }
  return {sampleSatisfying(positives, plausible).value_or(plausible)};
}

} // namespace intrados::lower
