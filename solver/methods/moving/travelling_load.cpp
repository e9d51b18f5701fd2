#include "solver/methods/moving/travelling_load.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/model/loading/load.hpp"

#include <algorithm>

namespace intrados {

TravellingLoad::TravellingLoad(const MovingLoad& load, const Problem& problem,
                               const Worksheet& sheet)
    : stated(load) {
  // Fixed loads, if there are any, have the usual letters.
  const bool alone = problem.loads.empty();
  Series axles(alone ? "moving_load"_role : "second_moving_load"_role, load.axles.size() > 1);
  Series spacings("spacing"_role, load.spacings.size() > 1);
  for (const Value& axle : load.axles) {
    if (offsets.empty()) {
      offsets.emplace_back(0);
    } else {
      const Value& spacing = load.spacings.at(offsets.size() - 1);
      requirePositive(spacing, "what.spacing"_phrase);
      named.spacings.push_back(sheet.given(spacings.next(), spacing, dim::length));
      offsets.push_back(offsets.back() + spacing);
    }
    named.axles.push_back(sheet.given(axles.next(), axle, dim::force));
  }
  if (load.intensity) {
    named.intensity = sheet.given(alone ? "moving_intensity"_role : "second_moving_intensity"_role,
                                  *load.intensity, dim::intensity);
  }
  if (load.length) {
    requirePositive(*load.length, "what.load_length"_phrase);
    named.length = sheet.given("patch_length"_role, *load.length, dim::length);
    offsets = {0, *load.length};
  }
}

void TravellingLoad::requireNumericPattern() const {
  std::vector<Value> pattern = offsets;
  for (const Value& axle : stated.axles) {
    pattern.push_back(stated.axles[0].isZero() ? axle : axle / stated.axles[0]);
  }
  for (const Value& value : pattern) {
    if (value.hasSymbols()) {
      throw MathError(MathError::Kind::NoClosedForm, value);
    }
  }
}

Remark TravellingLoad::statement() const {
  if (named.intensity) {
    return named.length ? Remark("moving.patch"_phrase, {*named.intensity, *named.length})
                        : Remark("moving.any_parts"_phrase, {*named.intensity});
  }
  const auto listOf = [](const std::vector<Quantity>& quantities) {
    return mapped(quantities,
                  [](const Quantity& quantity) { return Remark{"item"_phrase, {quantity}}; });
  };
  return {named.axles.size() == 1 ? "moving.point"_phrase : "moving.train"_phrase,
          {listOf(named.axles), listOf(named.spacings)}};
}

bool TravellingLoad::mayLift() const {
  const auto lifts = [](const Value& load) { return knownSign(load).value_or(-1) < 0; };
  return lifts(stated.intensity.value_or(0)) || std::ranges::any_of(stated.axles, lifts);
}

} // namespace intrados
