#pragma once

#include "solver/math/algebra/fraction.hpp"
#include "solver/math/number/big_float.hpp"

namespace intrados::inline algebra {

/// The function of a floating-point number, at its precision; empty for any other value.
inline std::optional<Value> mapRounded(const Value& value, double (*plain)(double),
                                       BigFloat::Unary wide) {
  const auto number = plainNumber(value);
  if (!number || number->isExact()) {
    return std::nullopt;
  }
  return valueOf(number->precision() == Precision::Double
                     ? Number::real(plain(number->toDouble()))
                     : Number::extended(number->toBigFloat(BigFloat::standardBits).map(wide)));
}

} // namespace intrados::inline algebra
