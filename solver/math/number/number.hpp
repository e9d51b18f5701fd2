#pragma once

#include <cstdint>
#include <memory>
#include <optional>

namespace intrados {
struct ValueAccess;

inline namespace algebra {

class BigFloat;

/// A result has the later of its operands' precisions.
enum class Precision : std::uint8_t {
  Exact,
  /// About 96 digits, for what grew too long to keep exact: a very flat circular arch cancels more
  /// digits than a double has.
  Extended,
  Double,
};

/// A coefficient: a rational, or a floating-point number whose sums drop their rounding noise.
class Number {
public:
  struct Big;

  Number() = default;
  Number(std::int64_t whole) : numerator_(whole) {}

  static Number ratio(std::int64_t numerator, std::int64_t denominator);
  static Number real(double number);
  static Number extended(const BigFloat& number);

  [[nodiscard]] Precision precision() const;
  [[nodiscard]] bool isExact() const { return precision() == Precision::Exact; }
  [[nodiscard]] bool isZero() const { return numerator_ == 0; }
  [[nodiscard]] bool isOne() const { return numerator_ == 1 && denominator_ == 1; }
  [[nodiscard]] int sign() const { return (numerator_ > 0 ? 1 : 0) - (numerator_ < 0 ? 1 : 0); }
  [[nodiscard]] Number abs() const { return sign() < 0 ? -*this : *this; }
  /// Of an exact number.
  [[nodiscard]] Number numerator() const;
  [[nodiscard]] Number denominator() const;
  /// The length of the longer of numerator and denominator.
  [[nodiscard]] long bits() const;
  /// Also of a floating-point number that happens to be whole.
  [[nodiscard]] std::optional<std::int64_t> toInteger() const;
  [[nodiscard]] double toDouble() const;
  [[nodiscard]] BigFloat toBigFloat(long bits) const;
  [[nodiscard]] Number roundedTo(Precision precision) const;

  Number operator-() const;
  Number operator+(const Number& right) const;
  Number operator-(const Number& right) const { return *this + -right; }
  Number operator*(const Number& right) const;
  Number operator/(const Number& right) const;

  /// The sign of this − right, with no allowance for rounding.
  [[nodiscard]] int compare(const Number& right) const;
  /// The greatest rational that divides both exact numbers a whole number of times.
  [[nodiscard]] Number commonMeasure(const Number& right) const;

private:
  friend struct intrados::ValueAccess;

  // What a denominator that is not positive stands for.
  static constexpr std::int64_t doubleTag = 0;
  static constexpr std::int64_t rationalTag = -1;
  static constexpr std::int64_t bigFloatTag = -2;

  Number(std::int64_t numerator, std::int64_t denominator)
      : numerator_(numerator), denominator_(denominator) {}
  [[nodiscard]] bool isSmall() const { return denominator_ > 0; }

  std::int64_t numerator_ = 0; // the bits of a double, or the sign of big_
  std::int64_t denominator_ = 1;
  std::shared_ptr<const Big> big_;
};

} // namespace algebra
} // namespace intrados
