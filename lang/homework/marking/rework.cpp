#include "lang/homework/marking/rework.hpp"

#include "lang/homework/key.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {

bool Rework::reachesWith(const Attempt& attempt, std::vector<Slip> slips) {
  if (slips.empty()) {
    return false;
  }
  constexpr int allDigits = 15;
  std::string way;
  for (const Slip& slip : slips) {
    way += fmt::format("{} {} {};", slip.right.name.identifier,
                       spellValue(slip.right.value, allDigits), spellValue(slip.wrong, allDigits));
  }
  if (reaches(attempt, way, {.slips = slips})) {
    return true;
  }
  for (const Side side : {Side::Left, Side::Right}) {
    slips.front().workFrom = side;
    if (reaches(attempt, way + (side == Side::Left ? "left" : "right"), {.slips = slips})) {
      return true;
    }
  }
  return false;
}

bool Rework::reachesAsParabola(const Attempt& attempt) {
  return lower::isCircular(*problem_) && reaches(attempt, "parabola", {.circleAsParabola = true});
}

bool Rework::reaches(const Attempt& attempt, const std::string& way, lower::Options options) {
  const auto [entry, isNew] = results_.try_emplace(way);
  if (isNew) {
    options.choices = *choices_;
    if (lower::Outcome outcome = lower::solve(*problem_, options); outcome.solved) {
      entry->second = std::move(outcome.solved->results);
    }
  }
  return std::ranges::any_of(entry->second, [&](const lower::Result& result) {
    return result.query == attempt.result->query &&
           comparison_->equals(attempt, result.quantity.value);
  });
}

} // namespace intrados::homework
