#include "lang/homework/marking/rework.hpp"

#include "lang/homework/key.hpp"

#include <fmt/format.h>

namespace intrados::homework {

std::vector<Value> Rework::valuesWith(const lower::Result& result, std::vector<Slip> slips) {
  if (slips.empty()) {
    return {};
  }
  constexpr int allDigits = 15;
  std::string way;
  for (const Slip& slip : slips) {
    way += fmt::format("{} {} {};", slip.right.name.identifier,
                       spellValue(slip.right.value, allDigits), spellValue(slip.wrong, allDigits));
  }
  std::vector<Value> values;
  addValue(values, result, way, {.slips = slips});
  for (const Side side : {Side::Left, Side::Right}) {
    slips.front().workFrom = side;
    addValue(values, result, way + (side == Side::Left ? "left" : "right"), {.slips = slips});
  }
  return values;
}

std::vector<Value> Rework::valuesAsParabola(const lower::Result& result) {
  std::vector<Value> values;
  if (lower::isCircular(*problem_)) {
    addValue(values, result, "parabola", {.circleAsParabola = true});
  }
  return values;
}

void Rework::addValue(std::vector<Value>& values, const lower::Result& result,
                      const std::string& way, lower::Options options) {
  const auto [entry, isNew] = results_.try_emplace(way);
  if (isNew) {
    options.choices = *choices_;
    if (lower::Outcome outcome = lower::solve(*problem_, options); outcome.solved) {
      entry->second = std::move(outcome.solved->results);
    }
  }
  for (const lower::Result& reworked : entry->second) {
    if (reworked.query == result.query) {
      values.push_back(reworked.quantity.value);
    }
  }
}

} // namespace intrados::homework
