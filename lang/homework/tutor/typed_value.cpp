#include "lang/homework/tutor/typed_value.hpp"

#include "lang/homework/marking/interpreter.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"

#include <algorithm>

namespace intrados::homework::tutor {

TypedValue readTyped(const Exercise& exercise, const Target& target, std::string_view text) {
  const auto attemptsAt = [&](const std::string& value) {
    return readAttempts(exercise.problem(), exercise.choices(), *target.result, {value, ""},
                        exercise.solved(), exercise.comparison().samples());
  };
  const Readings local = readLocalNumbers(tidied(text), DecimalMark::Point);
  if (local.text.empty()) {
    return {};
  }
  auto read = attemptsAt(local.text);
  if (const auto* unusable = std::get_if<Unusable>(&read)) {
    const std::string reason = unusable->reason;
    // In a formula, a word that is not known may be a mistyped symbol.
    const bool mayGuess = unusable->isUnread && exercise.solved().symbols.empty();
    const std::string guess = mayGuess ? guessAt(local.text, *target.result) : "";
    if (!guess.empty()) {
      read = attemptsAt(guess);
    }
    if (std::holds_alternative<Unusable>(read)) {
      return {.fault = reason};
    }
  }
  TypedValue typed{std::get<Attempts>(std::move(read))};
  if (local.other) {
    const auto other = attemptsAt(*local.other);
    if (const auto* more = std::get_if<Attempts>(&other)) {
      typed.rival = typed.readings.size();
      typed.readings.insert(typed.readings.end(), more->begin(), more->end());
    }
  }
  return typed;
}

const Attempt& meantIn(const TypedValue& typed, const Comparison& comparison) {
  const Attempts& readings = typed.readings;
  auto found = std::ranges::find_if(
      readings, [&](const Attempt& reading) { return comparison.isRight(reading); });
  if (found == readings.end()) {
    found = std::ranges::find_if(readings, [&](const Attempt& reading) {
      return comparison.isWithinRounding(reading, comparison.figures());
    });
  }
  if (found != readings.end()) {
    return *found;
  }
  const Attempt& rival = readings[typed.rival.value_or(0)];
  return Comparison::ordersOff(rival) < Comparison::ordersOff(readings.front()) ? rival
                                                                                : readings.front();
}

} // namespace intrados::homework::tutor
