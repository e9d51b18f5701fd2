#include "lang/homework/tutor/spot_value.hpp"

#include "solver/math/math_error.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <fmt/format.h>

namespace intrados::homework::tutor {
namespace {

struct Stretch {
  Value from;
  Value to;
};

/// The x of a place that a sentence gives by its letter, or by that x alone.
std::optional<Value> placeNamedIn(const Detail& detail, const Skeleton& skeleton) {
  if (const auto* inner = std::get_if<std::vector<Remark>>(&detail)) {
    const bool isOne = inner->size() == 1 && inner->front().details.size() == 1;
    return isOne ? placeNamedIn(inner->front().details.front(), skeleton) : std::nullopt;
  }
  if (const auto* quantity = std::get_if<Quantity>(&detail)) {
    return quantity->dimension == dim::length ? std::optional(quantity->value) : std::nullopt;
  }
  std::vector<Landmark> named{{"A", skeleton.a}, {"B", skeleton.b}};
  named.insert(named.end(), skeleton.hinges.begin(), skeleton.hinges.end());
  named.insert(named.end(), skeleton.corners.begin(), skeleton.corners.end());
  const auto* letter = std::get_if<Name>(&detail);
  const auto found =
      letter == nullptr ? named.end() : std::ranges::find(named, *letter, &Landmark::name);
  return found == named.end() ? std::nullopt : std::optional(found->at.x);
}

/// A sentence about a stretch ends its details with its two limits: values of the variable, or
/// else places.
std::optional<Stretch> stretchIn(const Remark& remark, Dimension dimension,
                                 const Skeleton& skeleton) {
  std::vector<Value> limits;
  for (const Detail& detail : remark.details) {
    const auto* quantity = std::get_if<Quantity>(&detail);
    const auto* inner = std::get_if<std::vector<Remark>>(&detail);
    if (quantity != nullptr && quantity->dimension.matches(dimension)) {
      limits.push_back(quantity->value);
    } else if (const auto x = placeNamedIn(detail, skeleton); x && dimension == dim::length) {
      limits.push_back(*x);
    } else if (inner != nullptr && inner->size() == 1) {
      if (auto stretch = stretchIn(inner->front(), dimension, skeleton)) {
        return stretch;
      }
    }
  }
  return limits.size() < 2 ? std::nullopt
                           : std::optional(Stretch{limits[limits.size() - 2], limits.back()});
}

/// As its heading says; or else, for one piece of several, where it is first used; or else the
/// whole structure.
Stretch stretchOf(const WorkingGraph& graph, std::size_t index, const Quantity& variable,
                  const Skeleton& skeleton) {
  const std::vector<WorkedLine>& lines = graph.lines();
  const bool isPiece =
      std::ranges::count_if(lines, [&](const WorkedLine& other) {
        return other.step == lines[index].step && other.result->name == lines[index].result->name;
      }) > 1;
  for (std::size_t user = index; user < lines.size(); ++user) {
    const WorkedLine& line = lines[user];
    if (user != index && std::ranges::count(line.needs, index) == 0) {
      continue;
    }
    std::optional<Stretch> stretch;
    const auto* integral = std::get_if<Integral>(&line.entry());
    if (integral != nullptr && integral->variable.value == variable.value) {
      stretch = {integral->from, integral->to};
    } else if ((user == index || isPiece) && line.heading() != nullptr &&
               line.result->value.dependsOn(variable.value)) {
      stretch = stretchIn(*line.heading(), variable.dimension, skeleton);
    }
    // "From A to x = ξ" is a stretch of x, and none of ξ.
    if (stretch && !(stretch->to - stretch->from).dependsOn(variable.value)) {
      return *stretch;
    }
  }
  return {0, variable.dimension == dim::angle ? Value::pi() / 2 : skeleton.b.x};
}

/// The variable as the working has it, which says whether it is a length or an angle.
Quantity variableIn(const WorkingGraph& graph, Role role) {
  for (const WorkedLine& worked : graph.lines()) {
    const auto* line = std::get_if<Line>(&worked.entry());
    for (const Formula& leaf : leavesIn(line != nullptr ? line->formula : Formula())) {
      if (leaf.quantity().value == role.variable().value && leaf.quantity().dimension.angle != 0) {
        return role.variable(dim::angle);
      }
    }
  }
  return role.variable();
}

Value toTwoFigures(const Value& value, Dimension dimension) {
  const Value unit = dimension == dim::angle ? Value::pi() / 180 : Value(1);
  const double number = (value / unit).toDouble();
  return Value::decimal(fmt::format("{:.2g}", std::abs(number))) * (number < 0 ? -unit : unit);
}

/// So far along the stretch; in numbers, rounded where it then stays within it.
Value placeIn(const Stretch& stretch, const Value& share, Dimension dimension) {
  Value place = stretch.from + (stretch.to - stretch.from) * share;
  if (!stretch.from.isNumeric() || !stretch.to.isNumeric()) {
    return place;
  }
  const Value round = toTwoFigures(place, dimension);
  return (round - stretch.from).toDouble() * (stretch.to - round).toDouble() > 0 ? round : place;
}

/// With the value of each of these variables and unknowns in its place.
Value valueAt(Value function, std::span<const Quantity> at) {
  for (const Quantity& each : at) {
    const RoleRow* role = each.name.role();
    function = substitute(function,
                          role != nullptr ? Value::variable(role->key)
                                          : Value::symbol(each.name.identifier),
                          each.value);
  }
  return function;
}

Formula formulaAt(const Formula& formula, std::span<const Quantity> at) {
  return withLeaves(formula, [&](const Formula& leaf) {
    Quantity there = leaf.quantity();
    there.value = valueAt(there.value, at);
    return there.name.empty() ? Formula(there.value, there.dimension) : Formula(there);
  });
}

/// The question is drawn with a typical value for each unknown, which tells nothing of the true
/// one.
std::vector<Quantity> trialValues(std::vector<Quantity> unknowns, const Bindings& typical) {
  std::erase_if(unknowns,
                [&](const Quantity& each) { return !typical.contains(each.name.identifier); });
  for (Quantity& unknown : unknowns) {
    unknown.value = toTwoFigures(typical.find(unknown.name.identifier)->second, unknown.dimension);
  }
  return unknowns;
}

} // namespace

std::optional<SpotValue> spotValueOf(const WorkingGraph& graph, std::size_t line,
                                     const lower::SolvedProblem& solved,
                                     const std::function<bool(const Quantity&)>& isToAvoid) {
  // In twelfths of the stretch. A third of a right angle has a sine that is known by heart.
  constexpr std::array<std::pair<int, int>, 3> ofLengthAndAngle{{{3, 4}, {4, 8}, {9, 6}}};
  const auto* function = std::get_if<Line>(&graph.lines()[line].entry());
  if (function == nullptr) {
    return std::nullopt;
  }
  const Quantity& whole = function->result;
  std::vector<Role> roles = variablesOf(whole.value);
  std::ranges::reverse(roles); // Where the load stands decides the stretch of x.
  for (const auto& [ofLength, ofAngle] : ofLengthAndAngle) {
    try {
      std::vector<Quantity> at =
          trialValues(unknownsIn(whole.value, graph), solved.question.sample);
      for (const Role role : roles) {
        Quantity variable = variableIn(graph, role);
        const Stretch stretch = stretchOf(graph, line, variable, solved.derivation.skeleton);
        const Value share = Value::ratio(variable.dimension == dim::angle ? ofAngle : ofLength, 12);
        variable.value = placeIn({valueAt(stretch.from, at), valueAt(stretch.to, at)}, share,
                                 variable.dimension);
        at.push_back(std::move(variable));
      }
      const Quantity result{whole.name, valueAt(whole.value, at), whole.dimension};
      if (!at.empty() && !result.value.isZero() && !result.value.hasVariables() &&
          !isToAvoid(result)) {
        return SpotValue{at, formulaAt(function->formula, at), result};
      }
    } catch (const MathError&) {
      continue; // It has no value there.
    }
  }
  return std::nullopt;
}

std::vector<Quantity> unknownsIn(const Value& value, const WorkingGraph& graph) {
  std::vector<Quantity> unknowns;
  for (const std::string& letter : value.symbols()) {
    const auto found = std::ranges::find_if(graph.lines(), [&](const WorkedLine& line) {
      return line.result->name.identifier == letter && line.result->name.role() == nullptr &&
             line.result->value.symbolName() != letter;
    });
    if (found != graph.lines().end()) {
      unknowns.push_back(*found->result);
    }
  }
  return unknowns;
}

} // namespace intrados::homework::tutor
