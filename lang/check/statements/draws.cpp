#include "lang/check/statements/draws.hpp"

#include "lang/check/draft.hpp"
#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/evaluator.hpp"
#include "lang/check/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace intrados::check {

using syntax::Node;
using syntax::reject;

namespace {

struct RandomRange {
  Term first;
  Term last;
  Term step;
};

void collectVariables(const Term& term, std::set<std::size_t>& indices) {
  if (!term.needs.choices) {
    return;
  }
  if (const auto* index = std::get_if<VariableIndex>(&term.operation->detail)) {
    indices.insert(static_cast<std::size_t>(*index));
  }
  for (const Term& operand : term.operation->operands) {
    collectVariables(operand, indices);
  }
}

/// Moves on to the next combination of these variables, and says whether there is one.
bool advance(Choices& choices, const std::set<std::size_t>& indices,
             const std::vector<Variable>& variables) {
  for (const std::size_t index : indices) {
    if (++choices[index] < variables[index].choiceCount) {
      return true;
    }
    choices[index] = 0;
  }
  return false;
}

/// Negative where the range is empty.
double wholeSteps(const RandomRange& range, Evaluator& evaluator) {
  const Value step = evaluator.evaluate(range.step);
  if (step.toDouble() <= 0) {
    reject(range.step.span, "the step must be greater than zero", "for example: `step 2 m`");
  }
  const Value steps = (evaluator.evaluate(range.last) - evaluator.evaluate(range.first)) / step;
  return std::floor(steps.toDouble() + (steps.isExact() ? 0 : 1e-9));
}

/// Where the range names earlier variables, the most values that any draw of them gives it.
std::size_t countValues(const StatementContext& context, const RandomRange& range,
                        const Term& whole) {
  const std::vector<Variable>& variables = context.draft.variables;
  std::set<std::size_t> indices;
  collectVariables(whole, indices);
  const WorkingUnits units;
  Choices choices(variables.size());
  Evaluator evaluator(units, choices);
  double steps = wholeSteps(range, evaluator);
  while (advance(choices, indices, variables)) {
    context.typer.budget().spend(whole.operation->size, whole.span);
    steps = std::max(steps, wholeSteps(range, evaluator));
  }
  if (steps < 0) {
    reject(range.last.span, "the range ends below its start", "write the smaller value first");
  }
  if (steps >= static_cast<double>(limits::choices)) {
    reject(whole.span,
           fmt::format("this range has more values than the limit of {}", limits::choices),
           "take a larger step");
  }
  return static_cast<std::size_t>(steps) + 1;
}

} // namespace

Term drawOf(const StatementContext& context, const Node& clause) {
  Draft& draft = context.draft;
  if (draft.variables.size() == limits::variables) {
    reject(clause.span,
           fmt::format("a problem has more variables than the limit of {}", limits::variables),
           "derive some of the values from the others");
  }
  const bool isRange = clause.word == syntax::Word::Random;
  std::vector<Term> values;
  for (const Node& node : clause.children) {
    values.push_back(context.typer.term(node));
    requireOnly(values.back(), {.choices = true, .symbols = !isRange});
  }
  const VariableIndex index{draft.variables.size()};
  std::size_t count = values.size();
  Term value;
  if (isRange) {
    const RandomRange range{values[0], values[1], values[2]};
    const Term whole = amongAlike({Operation::Kind::Sum, std::move(values)}, clause.span);
    count = countValues(context, range, whole);
    value = amongAlike({Operation::Kind::Random, {range.first, range.step}, index}, clause.span);
    if (whole.needs.choices) {
      draft.description.requirements.push_back(
          {value, syntax::Word::AtMost, range.last, context.statement.span});
    }
  } else {
    requireClearCommas(clause.children);
    value = amongAlike({Operation::Kind::OneOf, std::move(values), index}, clause.span);
  }
  value.needs.choices = true;
  const Node& name = context.first();
  draft.variables.push_back({name.name(), count, false, name.span});
  draft.description.draws.push_back(value);
  return value;
}

} // namespace intrados::check
