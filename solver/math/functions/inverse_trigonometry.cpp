#include "solver/math/functions/inverse_trigonometry.hpp"

#include "solver/math/algebra/fraction.hpp"
#include "solver/math/functions/arctangent.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

namespace intrados {

Value asin(const Value& value) {
  const Value sine = fitForArgument(value);
  const Value square = (1 - sine) * (1 + sine);
  if (!square.hasVariables() && knownSign(square) == -1) {
    throw MathError(MathError::Kind::OutsideDomain, value);
  }
  return angleWith({sine, sqrt(square)});
}

Value acos(const Value& value) { return Value::pi() / 2 - asin(value); }

Value atan(const Value& value) { return arctangent(value, std::nullopt); }

Value atan2(const Value& up, const Value& across) {
  if (up.isZero()) {
    return sign(across) < 0 ? Value::pi() : up;
  }
  const auto side = knownSign(across);
  if (side == 1) {
    return atan(up / across);
  }
  if (!side && !knownSign(up)) {
    throw MathError(MathError::Kind::UnknownSign, across);
  }
  return sign(up) * (Value::pi() / 2) - atan(across / up);
}

} // namespace intrados
