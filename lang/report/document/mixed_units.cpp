#include "lang/report/document/mixed_units.hpp"

#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "solver/math/forms/expanded.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::report {
namespace {

Dimension raisedTo(Dimension dimension, double exponent) {
  const auto scaled = [&](int power) { return static_cast<int>(std::lround(power * exponent)); };
  return {scaled(dimension.force), scaled(dimension.length), scaled(dimension.temperature)};
}

/// What the symbols contribute. In a sum, numbers take the dimension of their neighbours.
Dimension dimensionOfSymbols(const Formula& formula, std::span<const Quantity> symbols) {
  const auto operand = [&](std::size_t index) {
    return dimensionOfSymbols(formula.operands()[index], symbols);
  };
  Dimension total;
  switch (formula.kind()) {
  case Formula::Kind::Constant:
    break;
  case Formula::Kind::Named:
  case Formula::Kind::Symbol: {
    const auto symbol = std::ranges::find(symbols, formula.quantity().value, &Quantity::value);
    return symbol == symbols.end() ? dim::number : raisedTo(symbol->dimension, 1);
  }
  case Formula::Kind::Negation:
    return operand(0);
  case Formula::Kind::Quotient:
    return operand(0) / operand(1);
  case Formula::Kind::Power: {
    const Value exponent = formula.operands()[1].evaluate();
    return exponent.isNumeric() ? raisedTo(operand(0), exponent.toDouble()) : dim::number;
  }
  case Formula::Kind::Call:
    if (formula.function() == Function::Sqrt || formula.function() == Function::Abs) {
      return raisedTo(operand(0), formula.function() == Function::Sqrt ? 0.5 : 1);
    }
    break;
  case Formula::Kind::Sum:
  case Formula::Kind::Product:
    for (std::size_t index = 0; index < formula.operands().size(); ++index) {
      if (formula.kind() == Formula::Kind::Product || total == dim::number) {
        total = total * operand(index);
      }
    }
  }
  return total;
}

/// Whether the terms of each sum are alike, and each function is of a pure number, by the symbols
/// alone.
bool isHomogeneous(const Formula& formula, std::span<const Quantity> symbols) {
  const auto parts = formula.operands();
  const bool takesNumber = formula.kind() == Formula::Kind::Call &&
                           formula.function() != Function::Sqrt &&
                           formula.function() != Function::Abs;
  const Dimension first = formula.kind() == Formula::Kind::Sum
                              ? dimensionOfSymbols(parts.front(), symbols)
                              : dim::number;
  return std::ranges::all_of(parts, [&](const Formula& part) {
    const bool compared = takesNumber || formula.kind() == Formula::Kind::Sum;
    return isHomogeneous(part, symbols) &&
           (!compared || dimensionOfSymbols(part, symbols).matches(first));
  });
}

/// `8 m`, `0.5 m`, `2*a`, `a*(8 m)`.
std::string typedTerm(const Formula& term, Dimension dimension, const ReportContext& context) {
  const Value value = term.evaluate();
  constexpr int typedDigits = 12;
  const bool decimal =
      value.isNumeric() && (!value.isExact() || fitsDigits(value.toDouble(), typedDigits));
  const Expression expression =
      decimal ? Expression::number(value.toDouble(), typedDigits) : ofForm(term, context.numerals);
  std::string code = toCode(typeset(expression));
  const Dimension hidden = raisedTo(dimension, 1) / dimensionOfSymbols(term, context.symbols);
  if (hidden == dim::number || value.isZero()) {
    return code;
  }
  const std::string unit = unitCode(hidden, context.notation);
  if (unit.starts_with("1/")) {
    return code + unit.substr(1);
  }
  return code + (decimal ? " " : " * 1 ") + unit;
}

} // namespace

std::optional<Dimension> symbolDimension(const Value& value, std::span<const Quantity> symbols) {
  if (!value.hasSymbols()) {
    return std::nullopt;
  }
  return dimensionOfSymbols(expandedForm(value), symbols);
}

bool hidesUnits(const Quantity& quantity, std::span<const Quantity> symbols) {
  const Formula form = expandedForm(quantity.value);
  return !isHomogeneous(form, symbols) ||
         !dimensionOfSymbols(form, symbols).matches(quantity.dimension);
}

std::string typedWithUnits(const Value& value, Dimension dimension, const ReportContext& context) {
  std::string typed;
  const Formula form = expandedForm(value);
  for (const Formula& term :
       form.kind() == Formula::Kind::Sum ? form.operands() : std::span(&form, 1)) {
    const bool subtracted = term.kind() == Formula::Kind::Negation;
    if (!typed.empty()) {
      typed += subtracted ? " - " : " + ";
    } else if (subtracted) {
      typed += '-';
    }
    typed += typedTerm(subtracted ? term.operands().front() : term, dimension, context);
  }
  return typed;
}

} // namespace intrados::report
