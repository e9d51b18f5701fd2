#pragma once

#include <mpfr.h>

// The inner workings of Value. The namespace is inline only to keep their link names apart.
namespace intrados::inline algebra {

/// A floating-point number of any precision. A result is as precise as its left operand.
class Wide {
public:
  /// The precision of a number that was too long to keep exact.
  static constexpr long standardBits = 320;

  using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
  using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

  Wide(double number, long bits);
  Wide(const Wide& other, long bits);
  Wide(const Wide& other) : Wide(other, other.bits()) {}
  Wide(Wide&& other) noexcept;
  Wide& operator=(const Wide& other) { return *this = Wide(other); }
  Wide& operator=(Wide&& other) noexcept;
  ~Wide();

  static Wide pi(long bits);

  [[nodiscard]] long bits() const;
  [[nodiscard]] int sign() const;
  [[nodiscard]] bool isFinite() const;
  /// The power of two of the leading bit; very negative for zero.
  [[nodiscard]] long magnitude() const;
  [[nodiscard]] double toDouble() const;
  [[nodiscard]] mpfr_ptr get() { return &number_; }
  [[nodiscard]] mpfr_srcptr get() const { return &number_; }

  [[nodiscard]] Wide map(Unary function) const;
  [[nodiscard]] Wide map(Binary function, const Wide& right) const;
  [[nodiscard]] Wide power(long exponent) const;

  friend Wide operator+(const Wide& left, const Wide& right) { return left.map(mpfr_add, right); }
  friend Wide operator*(const Wide& left, const Wide& right) { return left.map(mpfr_mul, right); }
  friend Wide operator/(const Wide& left, const Wide& right) { return left.map(mpfr_div, right); }

private:
  __mpfr_struct number_{};
};

} // namespace intrados::inline algebra
