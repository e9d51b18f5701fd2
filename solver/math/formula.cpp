#include "solver/math/formula.hpp"

#include "solver/math/functions/hyperbolic.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados {

Formula Formula::Node::leaf(Kind kind, Quantity quantity) {
  struct Leaf : Node {
    explicit Leaf(Quantity&& given) : held(std::move(given)) {}
    Quantity held;
  };
  auto node = std::make_shared<Leaf>(std::move(quantity));
  node->kind = kind;
  node->hasSymbols = node->held.value.hasSymbols();
  node->hasVariables = node->held.value.hasVariables();
  node->quantity = &node->held;
  return Formula(std::shared_ptr<const Node>(std::move(node)));
}

/// Zeros, ones and twos are most of all leaves, and are shared.
Formula Formula::Node::constant(Value value, Dimension dimension) {
  thread_local const std::array common{leaf(Kind::Constant, {{}, 0, dim::number}),
                                       leaf(Kind::Constant, {{}, 1, dim::number}),
                                       leaf(Kind::Constant, {{}, 2, dim::number})};
  const auto index = static_cast<std::size_t>(value.toInteger().value_or(-1));
  return index < common.size() && dimension == dim::number
             ? common.at(index)
             : leaf(Kind::Constant, {{}, std::move(value), dimension});
}

template <typename Operands>
Formula Formula::Node::branch(Kind kind, Operands operands, Function function) {
  struct Branch : Node {
    explicit Branch(Operands&& given) : held(std::move(given)) {}
    Operands held;
  };
  static const Quantity none{};
  auto node = std::make_shared<Branch>(std::move(operands));
  node->kind = kind;
  node->function = function;
  node->hasSymbols = std::ranges::any_of(node->held, &Formula::hasSymbols);
  node->hasVariables = std::ranges::any_of(node->held, &Formula::hasVariables);
  node->quantity = &none;
  node->operands = node->held;
  return Formula(std::shared_ptr<const Node>(std::move(node)));
}

namespace {

bool isUnity(const Formula& formula) {
  return formula.kind() == Formula::Kind::Constant && formula.quantity().value.toInteger() == 1;
}

/// A lever arm of 1 m stays after its force, which would else seem to be added to moments.
bool isIdleFactor(const Formula& formula) {
  return isUnity(formula) && formula.quantity().dimension != dim::length;
}

bool isNegation(const Formula& formula) { return formula.kind() == Formula::Kind::Negation; }

void appendFlattened(std::vector<Formula>& operands, const Formula& operand, Formula::Kind kind) {
  if (operand.kind() == kind) {
    operands.insert(operands.end(), operand.operands().begin(), operand.operands().end());
  } else {
    operands.push_back(operand);
  }
}

template <typename Leaf> Value evaluated(const Formula& formula, const Leaf& leafValue) {
  using Kind = Formula::Kind;
  const std::span<const Formula> parts = formula.operands();
  if (parts.empty()) {
    return leafValue(formula.quantity());
  }
  Value result = evaluated(parts.front(), leafValue);
  switch (formula.kind()) {
  case Kind::Negation:
    return -result;
  case Kind::Quotient:
    return result / evaluated(parts[1], leafValue);
  case Kind::Power:
    return pow(result, evaluated(parts[1], leafValue));
  case Kind::Call:
    return apply(formula.function(), result);
  default:
    for (const Formula& part : parts.subspan(1)) {
      const Value next = evaluated(part, leafValue);
      result = formula.kind() == Kind::Sum ? result + next : result * next;
    }
    return result;
  }
}

} // namespace

Formula::Formula(Value constant, Dimension dimension)
    : Formula(Node::constant(std::move(constant), dimension)) {}

Formula::Formula(Quantity named) : Formula(Node::leaf(Kind::Named, std::move(named))) {}

Formula Formula::symbol(Quantity quantity) { return Node::leaf(Kind::Symbol, std::move(quantity)); }

Formula Formula::call(Function function, Formula argument) {
  return Node::branch(Kind::Call, std::array{std::move(argument)}, function);
}

Formula Formula::sum(std::vector<Formula> terms) {
  std::erase_if(terms, [](const Formula& term) { return term.isNothing(); });
  if (terms.size() < 2) {
    return terms.empty() ? Formula() : std::move(terms.front());
  }
  if (std::ranges::count(terms, Kind::Sum, &Formula::kind) == 0) {
    return Node::branch(Kind::Sum, std::move(terms));
  }
  std::vector<Formula> operands;
  for (const Formula& term : terms) {
    appendFlattened(operands, term, Kind::Sum);
  }
  return Node::branch(Kind::Sum, std::move(operands));
}

bool Formula::isNothing() const { return kind() == Kind::Constant && quantity().value.isZero(); }

Value Formula::evaluate() const {
  return evaluated(*this, [](const Quantity& leaf) { return leaf.value; });
}

Value Formula::evaluate(const std::function<Value(const Value&)>& change) const {
  return evaluated(*this,
                   [&](const Quantity& leaf) { return change ? change(leaf.value) : leaf.value; });
}

Value evaluateWith(const Formula& formula, const std::function<Value(const Quantity&)>& leafValue) {
  return evaluated(formula, leafValue);
}

Formula operator+(const Formula& left, const Formula& right) {
  if (left.isNothing() != right.isNothing()) {
    return left.isNothing() ? right : left;
  }
  if (left.isNothing() || left.kind() == Formula::Kind::Sum || right.kind() == Formula::Kind::Sum) {
    return Formula::sum({left, right});
  }
  return Formula::Node::branch(Formula::Kind::Sum, std::array{left, right});
}

Formula operator-(const Formula& left, const Formula& right) { return left + -right; }

Formula operator-(const Formula& formula) {
  if (formula.isNothing()) {
    return formula;
  }
  return isNegation(formula) ? formula.operands().front()
                             : Formula::Node::branch(Formula::Kind::Negation, std::array{formula});
}

Formula operator*(const Formula& left, const Formula& right) {
  if (left.isNothing() || isIdleFactor(right)) {
    return left;
  }
  if (right.isNothing() || isUnity(left)) {
    return right;
  }
  if (isNegation(left) || isNegation(right)) {
    return isNegation(left) ? -(-left * right) : -(left * -right);
  }
  if (right.kind() == Formula::Kind::Quotient && isUnity(right.operands()[0])) {
    return left / right.operands()[1];
  }
  if (left.kind() != Formula::Kind::Product && right.kind() != Formula::Kind::Product) {
    return Formula::Node::branch(Formula::Kind::Product, std::array{left, right});
  }
  std::vector<Formula> factors;
  factors.reserve(left.operands().size() + 2);
  appendFlattened(factors, left, Formula::Kind::Product);
  appendFlattened(factors, right, Formula::Kind::Product);
  return Formula::Node::branch(Formula::Kind::Product, std::move(factors));
}

Formula operator/(const Formula& left, const Formula& right) {
  if ((left.isNothing() && !right.isNothing()) || isUnity(right)) {
    return left;
  }
  if (isNegation(left) || isNegation(right)) {
    return isNegation(left) ? -(-left / right) : -(left / -right);
  }
  return Formula::Node::branch(Formula::Kind::Quotient, std::array{left, right});
}

Formula pow(const Formula& base, const Formula& exponent) {
  if (exponent.isNothing()) {
    return {1};
  }
  const bool positivePower = exponent.kind() == Formula::Kind::Constant &&
                             exponent.quantity().value.toInteger().value_or(0) > 0;
  if (isUnity(exponent) || isUnity(base) || (base.isNothing() && positivePower)) {
    return base;
  }
  return Formula::Node::branch(Formula::Kind::Power, std::array{base, exponent});
}

std::span<const FunctionEntry> functionTable() {
  static constexpr auto table = std::to_array<FunctionEntry>({
      {Function::Sqrt, "sqrt", sqrt, [](double x) { return std::sqrt(x); }},
      {Function::Sin, "sin", sin, [](double x) { return std::sin(x); }},
      {Function::Cos, "cos", cos, [](double x) { return std::cos(x); }},
      {Function::Tan, "tan", tan, [](double x) { return std::tan(x); }},
      {Function::Asin, "asin", asin, [](double x) { return std::asin(x); }},
      {Function::Acos, "acos", acos, [](double x) { return std::acos(x); }},
      {Function::Atan, "atan", atan, [](double x) { return std::atan(x); }},
      {Function::Abs, "abs", abs, [](double x) { return std::abs(x); }},
      {Function::Exp, "exp", exp, [](double x) { return std::exp(x); }},
      {Function::Ln, "ln", ln, [](double x) { return std::log(x); }},
      {Function::Sinh, "sinh", sinh, [](double x) { return std::sinh(x); }},
      {Function::Cosh, "cosh", cosh, [](double x) { return std::cosh(x); }},
      {Function::Tanh, "tanh", tanh, [](double x) { return std::tanh(x); }},
      {Function::Asinh, "asinh", asinh, [](double x) { return std::asinh(x); }},
      {Function::Acosh, "acosh", acosh, [](double x) { return std::acosh(x); }},
  });
  static_assert(std::ranges::is_sorted(table, {}, &FunctionEntry::function));
  return table;
}

Value apply(Function function, const Value& argument) {
  return entryOf(function).exactly(argument);
}

} // namespace intrados
