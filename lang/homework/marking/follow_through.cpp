#include "lang/homework/marking/follow_through.hpp"

#include "lang/homework/key.hpp"

#include <map>
#include <tuple>

namespace intrados::homework {
namespace {

/// Credit runs one way through the working, or two wrong answers could excuse each other.
auto placeInSolution(const Attempt& attempt, const LineIndex& lineIndex) {
  return std::pair(lineIndex.placeOf(attempt.result->quantity), attempt.result);
}

std::vector<const Attempt*> earlierAttempts(const Attempt& attempt, std::span<const Attempt> wrong,
                                            const LineIndex& lineIndex) {
  // Each costs three more solutions, and no result rests on more answers than this.
  constexpr std::size_t mostTried = 16;
  constexpr int allDigits = 15;
  std::map<std::tuple<std::size_t, const lower::Result*, std::string>, const Attempt*> sorted;
  const auto own = placeInSolution(attempt, lineIndex);
  for (const Attempt& other : wrong) {
    const auto place = placeInSolution(other, lineIndex);
    if (place < own && other.result->solverQuery && other.value) {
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

} // namespace

std::vector<std::string> sourcesOf(const Attempt& attempt, std::span<const Attempt> wrong,
                                   Rework& rework) {
  std::vector<Slip> slips;
  std::vector<std::string> queries;
  for (const Attempt* source : earlierAttempts(attempt, wrong, rework.lineIndex())) {
    if (rework.reachesWith(attempt, {slipOf(*source)})) {
      return {source->result->query};
    }
    slips.push_back(slipOf(*source));
    queries.push_back(source->result->query);
  }
  return rework.reachesWith(attempt, std::move(slips)) ? queries : std::vector<std::string>();
}

} // namespace intrados::homework
