#pragma once

#include <cstdint>
#include <string>

namespace intrados::report {

/// A number as it is printed: digits × 10^exponent.
struct Decimal {
  /// The most that a double holds.
  static constexpr int mostDigits = 16;

  std::int64_t digits = 0;
  int exponent = 0;

  [[nodiscard]] double value() const;
  /// Very large and very small numbers are written with a power of ten.
  [[nodiscard]] bool isScientific() const;
  /// Without its sign: `133.33`, `1.2e-5`.
  [[nodiscard]] std::string magnitude() const;
};

/// Rounds half away from zero, never into the whole part of a number that is written in full.
/// Trailing zeros go if nothing was lost: 2.25, but 142.40.
Decimal roundToDigits(double value, int significant);

/// With exactly so many decimal places.
Decimal roundToPlaces(double value, int places);

/// Whether nothing of the value is lost in `printed`.
bool holds(Decimal printed, double value);

/// Whether so many significant digits hold the whole value.
bool fitsDigits(double value, int significant);

/// One unit of the last of so many significant digits.
double lastPlace(double value, int significant);

/// The power of ten of the first digit; 0 for zero.
int orderOf(double value);

/// The two halves of `1.2e-5`; the exponent is empty in `133.33`, and the mantissa in `1e7`.
struct NumberParts {
  std::string_view mantissa;
  std::string_view exponent;
};

NumberParts splitNumber(std::string_view number);

} // namespace intrados::report
