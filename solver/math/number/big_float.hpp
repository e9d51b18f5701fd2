#pragma once

#include <cstdint>
#include <mpfr.h>

// The inner workings of Value. The namespace is inline only to keep their link names apart.
namespace intrados::inline algebra {

/// A floating-point number of any precision. A result is as precise as its left operand.
class BigFloat {
public:
  /// The precision of a number that was too long to keep exact.
  static constexpr long standardBits = 320;

  using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
  using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

  BigFloat(double number, long bits);
  BigFloat(const BigFloat& other, long bits);
  BigFloat(const BigFloat& other) : BigFloat(other, other.bits()) {}
  BigFloat(BigFloat&& other) noexcept;
  BigFloat& operator=(const BigFloat& other) { return *this = BigFloat(other); }
  BigFloat& operator=(BigFloat&& other) noexcept;
  ~BigFloat();

  static BigFloat pi(long bits);

  [[nodiscard]] long bits() const;
  [[nodiscard]] int sign() const;
  [[nodiscard]] bool isFinite() const;
  /// The power of two of the leading bit; very negative for zero.
  [[nodiscard]] long magnitude() const;
  [[nodiscard]] double toDouble() const;
  [[nodiscard]] mpfr_ptr get() { return &number_; }
  [[nodiscard]] mpfr_srcptr get() const { return &number_; }

  [[nodiscard]] BigFloat map(Unary function) const;
  [[nodiscard]] BigFloat map(Binary function, const BigFloat& right) const;
  [[nodiscard]] BigFloat power(std::int64_t exponent) const;

  friend BigFloat operator+(const BigFloat& left, const BigFloat& right) {
    return left.map(mpfr_add, right);
  }
  friend BigFloat operator*(const BigFloat& left, const BigFloat& right) {
    return left.map(mpfr_mul, right);
  }
  friend BigFloat operator/(const BigFloat& left, const BigFloat& right) {
    return left.map(mpfr_div, right);
  }

private:
  __mpfr_struct number_{};
};

} // namespace intrados::inline algebra
