#include "lang/homework/marking/follow_through.hpp"

#include "lang/homework/key.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace intrados::homework {
namespace {

auto placeInSolution(const Attempt& attempt, const LineIndex& lineIndex) {
  return std::pair(lineIndex.placeOf(attempt.result->quantity), attempt.result);
}

std::vector<const Attempt*> earlierAttempts(const Attempt& attempt, std::span<const Attempt> others,
                                            const LineIndex& lineIndex) {
  // Each costs three more solutions, and no result rests on more answers than this.
  constexpr std::size_t mostTried = 16;
  constexpr int allDigits = 15;
  std::map<std::tuple<std::size_t, const lower::Result*, std::string>, const Attempt*> sorted;
  const auto own = placeInSolution(attempt, lineIndex);
  for (const Attempt& other : others) {
    const auto place = placeInSolution(other, lineIndex);
    if (place < own && other.result->solverQuery && other.value &&
        *other.value != other.result->quantity.value) {
      sorted.emplace(std::tuple(place.first, place.second, spellValue(*other.value, allDigits)),
                     &other);
    }
  }
  std::vector<const Attempt*> earlier;
  for (const auto& [place, other] : sorted) {
    if (earlier.size() < mostTried) {
      earlier.push_back(other);
    }
  }
  return earlier;
}

Slip slipOf(const Attempt& source) { return {source.result->quantity, source.value.value()}; }

/// The solver takes a sine from the geometry, and a student from the angle that they wrote down.
bool followsAlongLines(const Attempt& attempt, std::span<const Slip> slips,
                       const Comparison& comparison, Leeway leeway) {
  const Value& right = attempt.result->quantity.value;
  const bool inNumbers =
      attempt.isNumber() && right.isNumeric() &&
      std::ranges::all_of(slips, [](const Slip& slip) { return slip.wrong.isNumeric(); });
  const std::optional<Reckoning> carried =
      inNumbers ? reckon(*attempt.result, comparison.lineIndex(), comparison.figures(), slips)
                : std::nullopt;
  if (!carried || std::abs(carried->value - right.toDouble()) <= 1e-9 * std::abs(carried->value)) {
    return false;
  }
  return comparison.equals(attempt, Value::inexact(carried->value)) ||
         (leeway == Leeway::Rounding &&
          std::abs(attempt.value->toDouble() - carried->value) <= carried->reach);
}

bool follows(const Attempt& attempt, const std::vector<Slip>& slips, Rework& rework,
             Leeway leeway) {
  const Comparison& comparison = rework.comparison();
  return followsAlongLines(attempt, slips, comparison, leeway) ||
         std::ranges::any_of(
             rework.valuesWith(*attempt.result, slips), [&](const SlipValue& carried) {
               return leeway == Leeway::Rounding ? comparison.roundsTo(attempt, carried.value)
                                                 : comparison.equals(attempt, carried.value);
             });
}

} // namespace

bool comesBefore(const Attempt& first, const Attempt& second, const LineIndex& lines) {
  return placeInSolution(first, lines) < placeInSolution(second, lines);
}

std::vector<std::string> sourcesOf(const Attempt& attempt, std::span<const Attempt> others,
                                   Rework& rework, Leeway leeway) {
  std::vector<Slip> slips;
  std::vector<std::string> queries;
  for (const Attempt* source : earlierAttempts(attempt, others, rework.lineIndex())) {
    if (follows(attempt, {slipOf(*source)}, rework, leeway)) {
      return {source->result->query};
    }
    slips.push_back(slipOf(*source));
    queries.push_back(source->result->query);
  }
  return slips.size() > 1 && follows(attempt, slips, rework, leeway) ? queries
                                                                     : std::vector<std::string>();
}

} // namespace intrados::homework
