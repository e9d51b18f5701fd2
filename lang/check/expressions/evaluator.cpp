#include "lang/check/expressions/evaluator.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "solver/math/lists.hpp"

#include <fmt/format.h>

namespace intrados::check {

Value Evaluator::evaluate(const Term& term) {
  if (term.isConstant()) {
    return term.value / units_.factorOf(term.dimension);
  }
  const Operation& operation = *term.operation;
  switch (operation.kind) {
  case Operation::Kind::Symbol:
    return known_.empty() ? term.value : substitute(term.value, known_);
  case Operation::Kind::Coordinate:
    return term.value;
  case Operation::Kind::Random:
    return evaluate(operation.operands.front()) +
           evaluate(operation.operands.back()) * choiceOf(operation);
  case Operation::Kind::OneOf:
    return evaluate(asDrawn(term));
  case Operation::Kind::Given:
    return property(term, std::get<Property>(operation.detail));
  case Operation::Kind::Result:
    return result(term);
  default:
    break;
  }
  return combine(operation,
                 mapped(operation.operands, [&](const Term& each) { return evaluate(each); }));
}

Value Evaluator::margin(const Comparison& assumption) {
  const Value excess = evaluate(assumption.left) - evaluate(assumption.right);
  const syntax::Word relation = assumption.relation;
  return relation == syntax::Word::Greater || relation == syntax::Word::AtLeast ? excess : -excess;
}

std::size_t Evaluator::choiceOf(const Operation& draw) const {
  const auto index = static_cast<std::size_t>(std::get<VariableIndex>(draw.detail));
  return index < choices_.size() ? choices_[index] : 0;
}

const Term& Evaluator::asDrawn(const Term& term) const {
  const Term* drawn = &term;
  while (drawn->operation && drawn->operation->kind == Operation::Kind::OneOf) {
    const std::vector<Term>& values = drawn->operation->operands;
    drawn = &values[choiceOf(*drawn->operation) % values.size()];
  }
  return *drawn;
}

Value Evaluator::result(const Term& term) {
  syntax::reject(term.span,
                 fmt::format("`{}` is a result, and cannot be named here", term.span.text()),
                 "write its value");
}

Value Evaluator::property(const Term& term, Property which) {
  switch (which) {
  case Property::Modulus:
    return Value::symbol("E");
  case Property::SecondMoment:
    return Value::symbol("I");
  case Property::Rigidity:
    return Value::symbol("EI");
  case Property::AxialRigidity:
    return Value::symbol("EA");
  default:
    syntax::reject(term.span, fmt::format("`{}` is not given", term.span.text()),
                   "give it on a line of its own, or declare it with `let` or `symbol`");
  }
}

Value Evaluator::evaluateAt(const Term& term, const Bindings& sample) {
  if (!term.needs.symbols && !term.needs.solving()) {
    return evaluate(term);
  }
  const Operation& operation = *term.operation;
  if (operation.kind == Operation::Kind::OneOf) {
    return evaluateAt(asDrawn(term), sample);
  }
  if (operation.kind == Operation::Kind::Symbol || operation.kind == Operation::Kind::Given ||
      operation.kind == Operation::Kind::Result) {
    return precisely(valueAtSample(evaluate(term), sample));
  }
  const std::vector<Value> values =
      mapped(operation.operands, [&](const Term& operand) { return evaluateAt(operand, sample); });
  return combine(operation, values);
}

} // namespace intrados::check
