#pragma once

#include "solver/math/number/big_float.hpp"
#include "solver/math/number/number.hpp"

#include <gmpxx.h>
#include <variant>

namespace intrados::inline algebra {

/// A number that does not fit in place, and the way between Number and GMP.
struct Number::Big {
  /// A rational with a longer numerator or denominator is rounded.
  static constexpr long exactBits = 2048;

  static Number from(mpq_class rational);
  static mpq_class rationalOf(const Number& exact);

  std::variant<mpq_class, BigFloat> number;
};

} // namespace intrados::inline algebra
