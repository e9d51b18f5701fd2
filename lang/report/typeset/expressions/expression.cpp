#include "lang/report/typeset/expressions/expression.hpp"

#include "lang/report/typeset/letter_table.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::report {
namespace {

void gatherRounded(Expression& expression, std::vector<Expression*>& numbers) {
  if (expression.isRounded()) {
    numbers.push_back(&expression);
  }
  for (Expression& operand : expression.operands) {
    gatherRounded(operand, numbers);
  }
}

} // namespace

Expression Expression::number(double value, int digits, bool degrees) {
  Expression magnitude{.degrees = degrees, .value = std::abs(value)};
  magnitude.setDigits(digits);
  if (value < 0) {
    return unary(Kind::Negation, std::move(magnitude));
  }
  return magnitude;
}

Expression Expression::whole(std::int64_t value) {
  return {.value = static_cast<double>(value), .printed = {value, 0}};
}

Expression Expression::named(const Name& name) {
  if (name.ratio() == Ratio::None) {
    return {.kind = Kind::Name, .name = printedLetter(name)};
  }
  Expression call = unary(Kind::Call, named(name.of(Ratio::None)));
  call.function = name.ratio() == Ratio::Sine     ? Function::Sin
                  : name.ratio() == Ratio::Cosine ? Function::Cos
                                                  : Function::Tan;
  return call;
}

Expression Expression::unary(Kind kind, Expression operand) {
  Expression result{.kind = kind};
  result.operands.push_back(std::move(operand));
  return result;
}

Expression Expression::binary(Kind kind, Expression left, Expression right) {
  Expression result{.kind = kind};
  result.operands.reserve(2);
  result.operands.push_back(std::move(left));
  result.operands.push_back(std::move(right));
  return result;
}

bool Expression::isRounded() const {
  return kind == Kind::Number && name.empty() && digits < Decimal::mostDigits &&
         !holds(printed, value);
}

bool Expression::isNumeric() const {
  return kind == Kind::Name ? name == "pi" : std::ranges::all_of(operands, &Expression::isNumeric);
}

std::vector<Expression*> Expression::roundedNumbers() {
  std::vector<Expression*> numbers;
  gatherRounded(*this, numbers);
  return numbers;
}

void Expression::setDigits(int significant) {
  digits = significant;
  printed = roundToDigits(value, significant);
}

} // namespace intrados::report
