#include "lang/homework/tutor/formula_parts.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>
#include <numeric>

namespace intrados::homework::tutor {

std::vector<Formula> leavesIn(const Formula& formula) {
  if (formula.operands().empty()) {
    return {formula};
  }
  std::vector<Formula> leaves;
  for (const Formula& operand : formula.operands()) {
    std::ranges::move(leavesIn(operand), std::back_inserter(leaves));
  }
  return leaves;
}

bool hasNames(const Formula& formula) {
  return std::ranges::any_of(leavesIn(formula), [](const Formula& leaf) {
    return leaf.kind() != Formula::Kind::Constant;
  });
}

Formula withLeaves(const Formula& formula, const std::function<Formula(const Formula&)>& change) {
  using enum Formula::Kind;
  std::vector<Formula> parts =
      mapped(formula.operands(), [&](const Formula& part) { return withLeaves(part, change); });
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
  case Constant:
  case Named:
  case Symbol:
    break;
  }
  return change(formula);
}

std::vector<Role> variablesOf(const Value& function) {
  std::vector<Role> roles;
  for (const RoleRow& row : function.hasVariables() ? roleRows : std::span<const RoleRow>()) {
    if (function.dependsOn(Value::variable(row.key))) {
      roles.emplace_back(row);
    }
  }
  return roles;
}

} // namespace intrados::homework::tutor
