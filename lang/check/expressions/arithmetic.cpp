#include "lang/check/expressions/arithmetic.hpp"

#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/limits.hpp"
#include "solver/math/corners.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {
namespace {

using syntax::Span;

template <typename... Terms> std::vector<Term> listOf(Terms&&... terms) {
  std::vector<Term> list;
  list.reserve(sizeof...(terms));
  (list.push_back(std::forward<Terms>(terms)), ...);
  return list;
}

Term folded(Operation operation, const Span& span, Dimension dimension, WrittenUnit unit) {
  const bool isDraw = std::holds_alternative<VariableIndex>(operation.detail);
  Term term{.span = span, .dimension = dimension};
  if (!isDraw && std::ranges::all_of(operation.operands, &Term::isConstant)) {
    term.value = combine(operation, mapped(operation.operands, &Term::value));
  } else {
    term = deferred(std::move(operation), span, dimension);
  }
  term.unit = std::move(unit);
  return term;
}

int limitedPower(std::optional<std::int64_t> twelfths, const Span& span) {
  constexpr std::int64_t most = std::int64_t{limits::dimensionPower} * Dimension::unitPower;
  if (!twelfths || *twelfths > most || *twelfths < -most) {
    syntax::reject(
        span,
        fmt::format("the power of a unit here is past the limit of {}", limits::dimensionPower),
        "check the exponent");
  }
  return static_cast<int>(*twelfths);
}

int raisedPower(int twelfths, const Term& exponent, const Span& span) {
  if (twelfths == 0) {
    return 0;
  }
  const Value power = exponent.value * twelfths;
  if (!exponent.isConstant() || (!power.toInteger() && std::abs(power.toDouble()) < 1e9)) {
    syntax::reject(exponent.span, "a value with a unit cannot be raised to this power",
                   "use a fixed whole number, or a half, third or quarter; or divide the unit out");
  }
  return limitedPower(power.toInteger(), span);
}

} // namespace

Term deferred(Operation operation, const Span& span, Dimension dimension) {
  Term term{.span = span, .dimension = dimension};
  for (const Term& operand : operation.operands) {
    term.needs |= operand.needs;
    operation.size += operand.operation ? operand.operation->size : 1;
    operation.depth =
        std::max(operation.depth, operand.operation ? operand.operation->depth + 1 : 1);
  }
  if (operation.depth > limits::depth) {
    syntax::reject(span, fmt::format("operations nest deeper than the limit of {}", limits::depth),
                   "shorten the chain of `let`s and functions that leads here");
  }
  term.operation = std::make_shared<const Operation>(std::move(operation));
  return term;
}

Term symbolTerm(const std::string& name, Dimension dimension, const Span& span) {
  Term symbol = deferred({Operation::Kind::Symbol}, span, dimension);
  symbol.value = Value::symbol(name);
  symbol.name = name;
  symbol.needs.symbols = true;
  return symbol;
}

Term amongAlike(Operation operation, const Span& span) {
  std::vector<Term>& terms = operation.operands;
  // The one to compare the others with: a bare number beside `3 m` is the one at fault.
  const auto found =
      std::ranges::find_if(terms, [](const Term& term) { return term.dimension != dim::number; });
  const Term& model = found == terms.end() ? terms.front() : *found;
  WrittenUnit unit = model.unit;
  for (const Term& term : terms) {
    // `92 - 105*atan(20/21)` is a sum of pure numbers; no degrees were meant.
    const bool inRadians = model.dimension.matches(dim::number) && model.unit.empty() &&
                           !model.needs.results && term.dimension.matches(dim::number);
    if (&term != &model && !inRadians) {
      requireLike(term, model);
    }
    if (unit.empty()) {
      unit = term.unit;
    }
  }
  const Dimension dimension = model.dimension;
  return folded(std::move(operation), span, dimension, std::move(unit));
}

Term negationOf(Term term, const Span& span) {
  const Dimension dimension = term.dimension;
  WrittenUnit unit = term.unit;
  return folded({Operation::Kind::Negation, listOf(std::move(term))}, span, dimension,
                std::move(unit));
}

Term divisorOf(Term term, const Span& span) {
  const Dimension dimension = term.dimension.power(-1);
  WrittenUnit unit;
  unit.include(term.unit, -1);
  return folded({Operation::Kind::Divisor, listOf(std::move(term))}, span, dimension,
                std::move(unit));
}

Term productOf(std::vector<Term> factors, const Span& span) {
  Dimension dimension;
  WrittenUnit unit;
  std::size_t angles = 0;
  for (const Term& factor : factors) {
    dimension = dimension * factor.dimension;
    for (const int power : {dimension.force, dimension.length, dimension.temperature}) {
      limitedPower(power, span);
    }
    angles += factor.dimension.angle != 0 ? 1 : 0;
    unit.include(factor.unit, 1);
  }
  // Only a number of times one angle is still an angle: R*theta is a length.
  if (angles != 1 || dimension.angle < 0 || !dimension.matches(dim::number)) {
    dimension.angle = 0;
  }
  return folded({Operation::Kind::Product, std::move(factors)}, span, dimension, std::move(unit));
}

Term powerOf(Term base, Term exponent, const Span& span) {
  requireDimension(exponent, dim::number, "an exponent");
  const Dimension dimension{raisedPower(base.dimension.force, exponent, span),
                            raisedPower(base.dimension.length, exponent, span),
                            raisedPower(base.dimension.temperature, exponent, span)};
  WrittenUnit unit;
  unit.include(base.unit, exponent.isConstant() ? exponent.value : Value());
  return folded({Operation::Kind::Power, listOf(std::move(base), std::move(exponent))}, span,
                dimension, std::move(unit));
}

Term callOf(Function function, Term argument, const Span& span) {
  Dimension dimension;
  WrittenUnit unit;
  if (function == Function::Abs) {
    dimension = argument.dimension;
    unit = argument.unit;
  } else if (function == Function::Sqrt) {
    const Term half{.span = span, .value = Value::ratio(1, 2)};
    dimension = {raisedPower(argument.dimension.force, half, span),
                 raisedPower(argument.dimension.length, half, span),
                 raisedPower(argument.dimension.temperature, half, span)};
    unit.include(argument.unit, half.value);
  } else {
    requireDimension(argument, dim::number, "the argument of this function");
    const bool inverse =
        function == Function::Asin || function == Function::Acos || function == Function::Atan;
    dimension = inverse ? dim::angle : dim::number;
  }
  return folded({Operation::Kind::Call, listOf(std::move(argument)), function}, span, dimension,
                std::move(unit));
}

Value combine(const Operation& operation, std::span<const Value> operands) {
  using enum Operation::Kind;
  Value result = operands.front();
  switch (operation.kind) {
  case Negation:
    return -result;
  case Divisor:
    return 1 / result;
  case Power:
    return pow(result, operands.back());
  case Call:
    return apply(std::get<Function>(operation.detail), result);
  default:
    break;
  }
  for (const Value& next : operands.subspan(1)) {
    if (operation.kind == Sum) {
      result += next;
    } else if (operation.kind == Product) {
      result *= next;
    } else {
      result = operation.kind == Largest ? greaterOf(result, next) : lesserOf(result, next);
    }
  }
  return result;
}

syntax::Diagnostic explain(const MathError& error, const Span& span) {
  switch (error.kind()) {
  case MathError::Kind::DivisionByZero:
    return syntax::error(span, "this divides by zero", "check the divisor");
  case MathError::Kind::NegativeRoot:
    return syntax::error(span, "this takes the root of a negative number", "check its sign");
  case MathError::Kind::OutsideDomain:
    return syntax::error(
        span, "this function has no value here",
        "`asin` and `acos` take -1 to 1, `acosh` 1 or more, and `ln` a positive number");
  case MathError::Kind::NumberTooLarge:
    return syntax::error(span, "this number is past the limit on the size of numbers",
                         "check the exponent");
  case MathError::Kind::ExpressionTooLarge:
    return syntax::error(span, "this expression is past the limit on the size of expressions",
                         "use a lower power, or numbers for some of the symbols");
  default:
    return error.subject().hasSymbols()
               ? syntax::error(span, "this cannot be worked out in symbols",
                               "add an `assume`, or use numbers")
               : syntax::error(span, "this cannot be worked out", "write it in a simpler form");
  }
}

} // namespace intrados::check
