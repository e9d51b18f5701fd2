#include "lang/homework/marking/rework.hpp"

#include "lang/homework/key.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

/// What the result would be allowed, if this solution were the right one.
double reachIn(const lower::SolvedProblem& solved, const lower::Result& result, double tolerance) {
  if (!solved.symbols.empty() || !result.quantity.value.isNumeric()) {
    return 0;
  }
  const Comparison own(solved, tolerance);
  const double reach = own.reachOfRounding(result, own.figures());
  return result.quantity.value.isZero()
             ? std::max(reach, own.lineIndex().allowance(result.quantity, tolerance))
             : reach;
}

} // namespace

std::vector<SlipValue> Rework::valuesWith(const lower::Result& result, std::vector<Slip> slips) {
  if (slips.empty()) {
    return {};
  }
  constexpr int allDigits = 15;
  std::string way;
  for (const Slip& slip : slips) {
    way += fmt::format("{} {} {};", slip.right.name.identifier,
                       spellValue(slip.right.value, allDigits), spellValue(slip.wrong, allDigits));
  }
  std::vector<SlipValue> values;
  addValue(values, result, way, {.slips = slips});
  for (const Side side : {Side::Left, Side::Right}) {
    slips.front().workFrom = side;
    addValue(values, result, way + (side == Side::Left ? "left" : "right"), {.slips = slips});
  }
  return values;
}

std::vector<SlipValue> Rework::valuesAsParabola(const lower::Result& result) {
  std::vector<SlipValue> values;
  if (lower::isCircular(*problem_)) {
    addValue(values, result, "parabola", {.circleAsParabola = true});
  }
  return values;
}

void Rework::addValue(std::vector<SlipValue>& values, const lower::Result& result,
                      const std::string& way, lower::Options options) {
  const auto [entry, isNew] = solutions_.try_emplace(way);
  if (isNew) {
    options.choices = *choices_;
    entry->second = lower::solve(*problem_, options).solved;
  }
  const std::optional<lower::SolvedProblem>& solved = entry->second;
  if (!solved) {
    return;
  }
  for (const lower::Result& reworked : solved->results) {
    if (reworked.query == result.query) {
      values.push_back(
          {reworked.quantity.value, reachIn(*solved, reworked, comparison_->tolerance())});
    }
  }
}

} // namespace intrados::homework
