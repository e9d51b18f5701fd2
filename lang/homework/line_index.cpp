#include "lang/homework/line_index.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace intrados::homework {
namespace {

/// The size that a formula would have if nothing in it cancelled.
double largestTerm(const Formula& formula) {
  const std::span<const Formula> operands = formula.operands();
  const auto sizeOf = [](const Formula& part) {
    const Value value = part.evaluate();
    return value.isNumeric() ? std::abs(value.toDouble()) : 0.0;
  };
  switch (formula.kind()) {
  case Formula::Kind::Sum:
  case Formula::Kind::Negation:
    return std::transform_reduce(operands.begin(), operands.end(), 0.0, std::ranges::max,
                                 largestTerm);
  case Formula::Kind::Product:
    return std::transform_reduce(operands.begin(), operands.end(), 1.0, std::multiplies(),
                                 largestTerm);
  case Formula::Kind::Quotient:
    return sizeOf(operands[1]) > 0 ? largestTerm(operands[0]) / sizeOf(operands[1]) : 0.0;
  default:
    return sizeOf(formula);
  }
}

} // namespace

LineIndex::LineIndex(const Derivation& derivation) {
  for (const Step& step : derivation.steps) {
    for (const Entry& entry : step.entries) {
      if (const auto* line = std::get_if<Line>(&entry)) {
        lines_.push_back(line);
      }
    }
  }
}

std::size_t LineIndex::placeOf(const Quantity& quantity) const {
  const auto found = std::ranges::find_if(lines_, [&](const Line* line) {
    return line->result.name == quantity.name && line->result.value == quantity.value;
  });
  return static_cast<std::size_t>(found - lines_.begin());
}

const Line* LineIndex::lineOf(const Quantity& quantity) const {
  const std::size_t place = placeOf(quantity);
  return place < lines_.size() ? lines_[place] : nullptr;
}

std::optional<Quantity> LineIndex::named(const Name& name) const {
  const auto found = std::find_if(lines_.rbegin(), lines_.rend(),
                                  [&](const Line* line) { return line->result.name == name; });
  return found == lines_.rend() ? std::nullopt : std::optional((*found)->result);
}

double LineIndex::allowance(const Quantity& result, double tolerance) const {
  constexpr double noise = 1e-9;
  const double size = std::abs(result.value.toDouble());
  const Line* line = lineOf(result);
  const double terms = line == nullptr ? 0.0 : largestTerm(line->formula);
  if (size <= noise * terms) {
    return std::max(tolerance / 10, noise) * terms;
  }
  // The key is rounded to ten digits, and must pass under any tolerance.
  return (tolerance + noise) * size;
}

} // namespace intrados::homework
