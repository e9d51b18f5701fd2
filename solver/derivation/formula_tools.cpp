#include "solver/derivation/formula_tools.hpp"

#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/forms/expanded.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {
namespace {

std::vector<Formula> termsOfSum(const Formula& sum) {
  if (sum.kind() != Formula::Kind::Sum) {
    return {sum};
  }
  return {sum.operands().begin(), sum.operands().end()};
}

bool mentions(const Formula& formula, const Formula& named) {
  if (formula.kind() == Formula::Kind::Named) {
    return named.kind() == Formula::Kind::Named && formula.quantity().name == named.quantity().name;
  }
  return std::ranges::any_of(formula.operands(),
                             [&](const Formula& part) { return mentions(part, named); });
}

/// A symbol is the variable itself, an open integral that runs up to it, or free of it.
Formula withArgument(const Formula& symbol, const Value& variable, const Formula& argument) {
  Quantity quantity = symbol.quantity();
  if (!quantity.value.dependsOn(variable)) {
    return symbol;
  }
  if (quantity.value == variable) {
    return argument;
  }
  quantity.value = substitute(quantity.value, variable, argument.evaluate());
  return hasOpenIntegral(quantity.value) ? Formula::symbol(quantity)
                                         : signedConstant(quantity.value, quantity.dimension);
}

Formula replaceVariable(const Formula& formula, const Value& variable, const Formula& argument) {
  std::vector<Formula> parts;
  for (const Formula& operand : formula.operands()) {
    parts.push_back(replaceVariable(operand, variable, argument));
  }
  switch (formula.kind()) {
  case Formula::Kind::Symbol:
    return withArgument(formula, variable, argument);
  case Formula::Kind::Sum:
    return Formula::sum(std::move(parts));
  case Formula::Kind::Negation:
    return -parts[0];
  case Formula::Kind::Product: {
    Formula product = 1;
    for (const Formula& factor : parts) {
      product = product * factor;
    }
    return product;
  }
  case Formula::Kind::Quotient:
    return parts[0] / parts[1];
  case Formula::Kind::Power:
    return pow(parts[0], parts[1]);
  case Formula::Kind::Call:
    return Formula::call(formula.function(), parts[0]);
  default:
    return formula;
  }
}

} // namespace

Formula signedConstant(const Value& value, Dimension dimension) {
  if (!value.hasVariables() && knownSign(value) == -1) {
    return -Formula(-value, dimension);
  }
  return Formula(value, dimension);
}

Formula leaf(const Quantity& quantity) {
  if (quantity.name.empty() || quantity.value.isZero()) {
    return signedConstant(quantity.value, quantity.dimension);
  }
  return quantity;
}

Formula negated(const Formula& sum) {
  std::vector<Formula> terms = termsOfSum(sum);
  for (Formula& term : terms) {
    term = -term;
  }
  return Formula::sum(std::move(terms));
}

Formula positiveFirst(const Formula& sum) {
  std::vector<Formula> terms = termsOfSum(sum);
  const auto added = std::ranges::find_if(
      terms, [](const Formula& term) { return term.kind() != Formula::Kind::Negation; });
  if (added != terms.end()) {
    std::rotate(terms.begin(), added, added + 1);
  }
  return Formula::sum(std::move(terms));
}

Formula unsignedPart(const Formula& formula) {
  return formula.kind() == Formula::Kind::Negation ? formula.operands()[0] : formula;
}

Formula squared(const Formula& formula) {
  return formula.isNothing() ? formula : square(unsignedPart(formula));
}

Formula hypotenuse(const Formula& run, const Formula& climb) {
  return climb.isNothing() ? run : sqrt(squared(run) + squared(climb));
}

Formula times(const Formula& factor, const Formula& other) {
  if (factor.kind() == Formula::Kind::Negation) {
    return -times(factor.operands()[0], other);
  }
  return factor.kind() == Formula::Kind::Quotient
             ? factor.operands()[0] * other / factor.operands()[1]
             : factor * other;
}

Formula over(const Formula& top, const Formula& bottom) {
  if (top.kind() == Formula::Kind::Quotient && mentions(top.operands()[0], bottom) &&
      (top / bottom).evaluate().isRational()) {
    return bookForm((top / bottom).evaluate());
  }
  if (top.kind() != Formula::Kind::Product ||
      top.operands().back().kind() != Formula::Kind::Quotient) {
    return top / bottom;
  }
  Formula rest = 1;
  for (const Formula& factor : top.operands().first(top.operands().size() - 1)) {
    rest = rest * factor;
  }
  const auto fraction = top.operands().back().operands();
  if (mentions(fraction[0], bottom)) {
    // W·(L/4)/L is W/4.
    const Value share = (top.operands().back() / bottom).evaluate();
    if (share.isRational()) {
      return times(bookForm(share), rest);
    }
  }
  return rest * fraction[0] / (fraction[1] * bottom);
}

Table::Column columnOf(const Name& name, Dimension dimension) {
  return {Formula::symbol({name, 0, dimension}), dimension};
}

Formula instantiate(const Value& function, const Value& variable, const Formula& argument) {
  return replaceVariable(function.hasSymbols() ? bookForm(function) : decimalForm(function),
                         variable, argument);
}

Formula instantiateFactored(const Value& function, const Value& variable, const Formula& argument) {
  return replaceVariable(bookForm(function), variable, argument);
}

Formula withValues(const Value& inLetters, std::span<const Quantity> symbols) {
  const bool endsInNumbers =
      !symbols.empty() &&
      std::ranges::all_of(symbols, [](const Quantity& each) { return each.value.isNumeric(); });
  Formula form = endsInNumbers ? formOfUnknowns(inLetters) : bookForm(inLetters);
  for (const Quantity& symbol : symbols) {
    form = replaceVariable(form, Value::symbol(symbol.name.identifier), symbol);
  }
  return form;
}

std::size_t leavesOf(const Formula& formula) {
  std::size_t count = formula.operands().empty() ? 1 : 0;
  for (const Formula& operand : formula.operands()) {
    count += leavesOf(operand);
  }
  return count;
}

Formula partOf(const Formula& length, int numerator, int denominator) {
  const bool isFraction = length.kind() == Formula::Kind::Quotient &&
                          length.operands()[1].kind() == Formula::Kind::Constant &&
                          length.operands()[1].evaluate().toInteger();
  const Value share = Value::ratio(numerator, denominator) /
                      (isFraction ? length.operands()[1].evaluate() : Value(1));
  return times(bookForm(share), isFraction ? length.operands()[0] : length);
}

Value decimalIfIrrational(const Value& value) {
  return value.isNumeric() && !value.isRational() ? approximate(value) : value;
}

} // namespace intrados
