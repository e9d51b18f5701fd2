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

double largestLeaf(const Formula& formula, Dimension dimension) {
  if (formula.operands().empty()) {
    const Quantity& leaf = formula.quantity();
    return leaf.dimension == dimension && leaf.value.isNumeric() ? std::abs(leaf.value.toDouble())
                                                                 : 0;
  }
  return std::transform_reduce(formula.operands().begin(), formula.operands().end(), 0.0,
                               std::ranges::max,
                               [&](const Formula& part) { return largestLeaf(part, dimension); });
}

} // namespace

LineIndex::LineIndex(const Derivation& derivation) {
  for (const Step& step : derivation.steps) {
    for (const Entry& entry : step.entries) {
      if (const auto* line = std::get_if<Line>(&entry)) {
        lines_.push_back(line);
      } else if (const auto* integral = std::get_if<Integral>(&entry)) {
        integrals_.push_back(&integral->result.value);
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

double LineIndex::largestOf(Dimension dimension) const {
  return std::transform_reduce(
      lines_.begin(), lines_.end(), 0.0, std::ranges::max,
      [&](const Line* line) { return largestLeaf(line->formula, dimension); });
}

bool LineIndex::isIntegral(const Value& value) const {
  return std::ranges::any_of(integrals_, [&](const Value* each) { return *each == value; });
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
