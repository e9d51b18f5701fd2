#include "solver/model/supports/equilibrium_plan.hpp"

#include <algorithm>
#include <stdexcept>

namespace intrados {
namespace {

using Stage = EquilibriumPlan::Stage;

/// A complete set of independent equations, the simplest first.
std::vector<Condition> conditionsOf(const Axis& axis, std::span<const Station> hinges,
                                    Support centre, Side part) {
  std::vector<Condition> conditions{
      {Condition::Kind::Horizontal}, {Condition::Kind::Vertical}, momentsAbout(axis, centre)};
  for (const Station& hinge : hinges) {
    conditions.push_back({Condition::Kind::AboutHinge, &hinge, part});
  }
  return conditions;
}

/// What a unit force in the restraint adds to the equation.
Value coefficientIn(const Condition& condition, const Restraint& restraint, const Axis& axis) {
  Value sum;
  for (const auto& [at, force, couple] : restraint.actions) {
    if (condition.centre == nullptr) {
      sum += condition.kind == Condition::Kind::Horizontal ? force.x : force.y;
    } else if (condition.kind == Condition::Kind::AboutSupport ||
               (axis.order(at, *condition.centre) < 0) == (condition.body == Side::Left)) {
      const Point& centre = condition.centre->point;
      sum += force.y * (at.point.x - centre.x) - force.x * (at.point.y - centre.y) + couple;
    }
  }
  return sum;
}

/// Takes the first equation that has one unknown left, or else the first two that have two between
/// them. `open` holds each equation that is not yet used, with its unknowns.
std::optional<Stage> nextStage(const std::vector<Stage>& open) {
  const auto single =
      std::ranges::find_if(open, [](const Stage& each) { return each.unknowns.size() == 1; });
  if (single != open.end()) {
    return *single;
  }
  for (auto first = open.begin(); first != open.end(); ++first) {
    const auto second = std::ranges::find(first + 1, open.end(), first->unknowns, &Stage::unknowns);
    if (first->unknowns.size() == 2 && second != open.end()) {
      return Stage{{first->conditions.front(), second->conditions.front()}, first->unknowns};
    }
  }
  return {};
}

/// Empty if three equations would have to be solved together.
std::vector<Stage> stagesOf(const std::vector<Condition>& conditions, const Restraints& restraints,
                            const Axis& axis) {
  std::vector<Stage> open;
  for (const Condition& condition : conditions) {
    Stage& equation = open.emplace_back(Stage{{condition}, {}});
    for (const Restraint& each : restraints) {
      if (!coefficientIn(condition, each, axis).isZero()) {
        equation.unknowns.push_back(&each);
      }
    }
  }
  std::vector<Stage> stages;
  while (const std::optional<Stage> stage = nextStage(open)) {
    for (Stage& equation : open) {
      for (const Restraint* found : stage->unknowns) {
        std::erase(equation.unknowns, found);
      }
    }
    std::erase_if(open, [](const Stage& equation) { return equation.unknowns.empty(); });
    stages.push_back(*stage);
  }
  return open.empty() ? stages : std::vector<Stage>();
}

} // namespace

Condition momentsAbout(const Axis& axis, Support centre) {
  return centre == Support::A ? Condition{Condition::Kind::AboutSupport, &axis.a(), Side::Right}
                              : Condition{Condition::Kind::AboutSupport, &axis.b(), Side::Left};
}

bool canStand(const Axis& axis, const Restraints& restraints, std::span<const Station> hinges) {
  const std::vector<Condition> conditions = conditionsOf(axis, hinges, Support::A, Side::Left);
  std::vector<std::vector<Value>> columns;
  for (const Restraint& restraint : restraints) {
    std::vector<Value>& column = columns.emplace_back();
    for (const Condition& condition : conditions) {
      column.push_back(coefficientIn(condition, restraint, axis));
    }
  }
  for (std::size_t row = 0; row < conditions.size(); ++row) {
    const auto found =
        std::ranges::find_if(columns, [&](const auto& column) { return !column[row].isZero(); });
    if (found == columns.end()) {
      return false;
    }
    const std::vector<Value> pivot = std::move(*found);
    columns.erase(found);
    for (std::vector<Value>& column : columns) {
      for (std::size_t later = row + 1; later < pivot.size() && !column[row].isZero(); ++later) {
        column[later] = column[later] * pivot[row] - pivot[later] * column[row];
      }
    }
  }
  return true;
}

EquilibriumPlan planEquilibrium(const Axis& axis, const Restraints& restraints,
                                std::span<const Station> hinges, Support centre, Side part) {
  EquilibriumPlan best;
  for (const Side side : {part, opposite(part)}) {
    for (const Support end : {centre, opposite(centre)}) {
      std::vector<Stage> stages = stagesOf(conditionsOf(axis, hinges, end, side), restraints, axis);
      if (stages.size() > best.stages.size()) {
        best = {std::move(stages), end, side};
      }
      if (best.stages.size() == restraints.size()) {
        return best;
      }
    }
  }
  // With one hinge at most, some choice of centre and part always needs no more than a pair.
  if (best.stages.empty()) {
    throw std::logic_error("equilibrium needs three equations together");
  }
  return best;
}

} // namespace intrados
