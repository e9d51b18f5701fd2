#include "lang/homework/tutor/spot_value.hpp"

#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <fmt/format.h>
#include <numeric>

namespace intrados::homework::tutor {
namespace {

struct Stretch {
  Value from;
  Value to;
};

/// A sentence about a stretch ends its details with the two limits of the variable.
std::optional<Stretch> stretchIn(const Remark& remark, Dimension dimension) {
  std::vector<Value> limits;
  for (const Detail& detail : remark.details) {
    const auto* quantity = std::get_if<Quantity>(&detail);
    const auto* inner = std::get_if<std::vector<Remark>>(&detail);
    if (quantity != nullptr && quantity->dimension.matches(dimension)) {
      limits.push_back(quantity->value);
    } else if (inner != nullptr && inner->size() == 1) {
      if (auto stretch = stretchIn(inner->front(), dimension)) {
        return stretch;
      }
    }
  }
  return limits.size() < 2 ? std::nullopt
                           : std::optional(Stretch{limits[limits.size() - 2], limits.back()});
}

/// As its heading says; or else where it is first used.
std::optional<Stretch> stretchOf(const WorkingGraph& graph, std::size_t index,
                                 const Quantity& variable) {
  const std::vector<WorkedLine>& lines = graph.lines();
  for (std::size_t user = index; user < lines.size(); ++user) {
    const WorkedLine& line = lines[user];
    if (user != index && std::ranges::count(line.needs, index) == 0) {
      continue;
    }
    const auto* integral = std::get_if<Integral>(&line.entry());
    if (integral != nullptr && user != index && integral->variable.value == variable.value) {
      return Stretch{integral->from, integral->to};
    }
    if (line.heading() != nullptr && line.result->value.dependsOn(variable.value)) {
      if (auto stretch = stretchIn(*line.heading(), variable.dimension)) {
        return stretch;
      }
    }
  }
  return std::nullopt;
}

/// The variable as the working has it, which says whether it is a length or an angle.
std::optional<Quantity> variableIn(const WorkingGraph& graph, Role role) {
  for (const WorkedLine& worked : graph.lines()) {
    const auto* line = std::get_if<Line>(&worked.entry());
    for (const Formula& leaf : leavesIn(line != nullptr ? line->formula : Formula())) {
      if (leaf.quantity().value == role.variable().value) {
        const bool isLength = leaf.quantity().dimension == dim::length;
        return role.variable(isLength ? dim::length : dim::angle);
      }
    }
  }
  return std::nullopt;
}

/// So far along the stretch; in numbers, moved to two figures where it then stays within it.
Value placeIn(const Stretch& stretch, const Value& share, Dimension dimension) {
  Value place = stretch.from + (stretch.to - stretch.from) * share;
  if (!stretch.from.isNumeric() || !stretch.to.isNumeric()) {
    return place;
  }
  const Value unit = dimension == dim::angle ? Value::pi() / 180 : Value(1);
  const double number = (place / unit).toDouble();
  const Value round =
      Value::decimal(fmt::format("{:.2g}", std::abs(number))) * (number < 0 ? -unit : unit);
  return (round - stretch.from).toDouble() * (stretch.to - round).toDouble() > 0 ? round : place;
}

Formula formulaAt(const Formula& formula, const Value& variable, const Value& place) {
  using enum Formula::Kind;
  if (!formula.hasVariables()) {
    return formula;
  }
  std::vector<Formula> parts = mapped(
      formula.operands(), [&](const Formula& part) { return formulaAt(part, variable, place); });
  switch (formula.kind()) {
  case Sum:
    return Formula::sum(std::move(parts));
  case Negation:
    return -parts.front();
  case Product:
    return std::accumulate(parts.begin(), parts.end(), Formula(1), std::multiplies());
  case Quotient:
    return parts.front() / parts.back();
  case Power:
    return pow(parts.front(), parts.back());
  case Call:
    return Formula::call(formula.function(), parts.front());
  default:
    Quantity leaf = formula.quantity();
    leaf.value = substitute(leaf.value, variable, place);
    return leaf.name.empty() ? Formula(leaf.value, leaf.dimension) : Formula(leaf);
  }
}

} // namespace

std::optional<SpotValue> spotValueOf(const WorkingGraph& graph, std::size_t line,
                                     const Skeleton& skeleton,
                                     const std::function<bool(const Quantity&)>& isToAvoid) {
  const auto* function = std::get_if<Line>(&graph.lines()[line].entry());
  const auto role = function == nullptr ? std::nullopt : variableOf(function->result.value);
  const auto variable = role ? variableIn(graph, *role) : std::nullopt;
  if (!variable) {
    return std::nullopt;
  }
  const bool isAngle = variable->dimension == dim::angle;
  const Stretch stretch = stretchOf(graph, line, *variable)
                              .value_or(Stretch{0, isAngle ? Value::pi() / 2 : skeleton.b.x});
  // A third of a right angle has a sine that is known by heart.
  for (const int twelfths : isAngle ? std::array{4, 8, 6} : std::array{3, 4, 9}) {
    try {
      const Value place = placeIn(stretch, Value::ratio(twelfths, 12), variable->dimension);
      const Formula formula = formulaAt(function->formula, variable->value, place);
      const Quantity result{function->result.name, formula.evaluate(), function->result.dimension};
      if (!result.value.isZero() && !result.value.hasVariables() && !isToAvoid(result)) {
        return SpotValue{{variable->name, place, variable->dimension}, formula, result};
      }
    } catch (const MathError&) {
      continue; // It has no value there.
    }
  }
  return std::nullopt;
}

} // namespace intrados::homework::tutor
