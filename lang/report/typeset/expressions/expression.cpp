#include "lang/report/typeset/expressions/expression.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados::report {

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

Expression Expression::named(std::string identifier) {
  constexpr std::array<std::pair<std::string_view, Function>, 3> prefixes{
      {{"sin_", Function::Sin}, {"cos_", Function::Cos}, {"tan_", Function::Tan}}};
  for (const auto& [prefix, function] : prefixes) {
    // The working's own ratios are of these two angles. A user's `cos_1` is only a name.
    if (identifier.starts_with(prefix) &&
        (std::string_view(identifier).substr(prefix.size()).starts_with("theta") ||
         std::string_view(identifier).substr(prefix.size()).starts_with("beta"))) {
      Expression call = unary(Kind::Call, named(identifier.substr(prefix.size())));
      call.function = function;
      return call;
    }
  }
  return {.kind = Kind::Name, .name = std::move(identifier)};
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

void Expression::setDigits(int significant) {
  digits = significant;
  printed = roundToDigits(value, significant);
}

} // namespace intrados::report
