#pragma once

#include "solver/math/number/number.hpp"

#include <string_view>

namespace intrados::inline algebra {

/// Reads `12`, `0.1` or `6e-5` exactly.
Number readDecimal(std::string_view text);

Number wholePower(const Number& base, std::int64_t exponent);

/// The root of a positive rational, where it is rational.
std::optional<Number> rationalRoot(const Number& radicand, std::int64_t index);

/// outside·√inside, with `inside` whole.
struct Surd {
  Number outside;
  Number inside;
};

/// The root of a positive rational. The square of a prime above 2000 may stay inside.
Surd extractSquares(const Number& radicand);

/// The rational with a short denominator that a rounded number stands for, if there is one.
std::optional<Number> nearbyRational(double number);

/// The decimal of so many significant digits that is nearest to `number`.
Number roundToDigits(double number, int digits);

} // namespace intrados::inline algebra
