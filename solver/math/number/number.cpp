#include "solver/math/number/number.hpp"

#include "solver/math/limits.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/big_number.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace intrados::inline algebra {
namespace {

// A sum this much smaller than its terms is rounding noise.
constexpr double doubleNoise = 1e-13;
constexpr long extendedNoiseBits = 230;

constexpr double largestNumber = 1.000001e300;
static_assert(limits::decimalExponent == 300);

// The least integer has no negative, so it counts as an overflow.
constexpr std::int64_t leastInteger = std::numeric_limits<std::int64_t>::min();

bool multiplyFits(std::int64_t left, std::int64_t right, std::int64_t& product) {
  return !__builtin_mul_overflow(left, right, &product) && product != leastInteger;
}

bool addFits(std::int64_t left, std::int64_t right, std::int64_t& sum) {
  return !__builtin_add_overflow(left, right, &sum) && sum != leastInteger;
}

/// Euclid's way: a denominator is usually small, and `std::gcd` would go bit by bit through
/// `whole`.
std::int64_t gcdWithDenominator(std::int64_t whole, std::int64_t denominator) {
  while (denominator > 1) {
    whole = std::exchange(denominator, std::abs(whole % denominator));
  }
  return denominator == 1 ? 1 : whole;
}

// GMP's own conversions go through `long`, which has 32 bits in WebAssembly and on Windows.
mpz_class bigInteger(std::int64_t whole) {
  const auto bits = static_cast<std::uint64_t>(whole);
  const std::uint64_t size = whole < 0 ? 0 - bits : bits;
  mpz_class big;
  mpz_import(big.get_mpz_t(), 1, 1, sizeof size, 0, 0, &size);
  if (whole < 0) {
    big = -big;
  }
  return big;
}

std::int64_t smallInteger(const mpz_class& big) {
  std::int64_t size = 0;
  mpz_export(&size, nullptr, 1, sizeof size, 0, 0, big.get_mpz_t());
  return sgn(big) * size;
}

long lengthOf(const mpq_class& rational) {
  return static_cast<long>(std::max(mpz_sizeinbase(rational.get_num_mpz_t(), 2),
                                    mpz_sizeinbase(rational.get_den_mpz_t(), 2)));
}

BigFloat roundedFloat(const mpq_class& rational, long bits) {
  BigFloat result(0.0, bits);
  mpfr_set_q(result.get(), rational.get_mpq_t(), MPFR_RNDN);
  return result;
}

BigFloat standardFloat(const Number& number) { return number.toBigFloat(BigFloat::standardBits); }

Number roundedSum(const Number& left, const Number& right, Precision precision) {
  if (precision == Precision::Double) {
    const double first = left.toDouble();
    const double sum = first + right.toDouble();
    return Number::real(std::abs(sum) < doubleNoise * std::abs(first) ? 0 : sum);
  }
  const BigFloat first = standardFloat(left);
  const BigFloat sum = first + standardFloat(right);
  const bool noise = sum.magnitude() < first.magnitude() - extendedNoiseBits;
  return Number::extended(noise ? BigFloat(0.0, BigFloat::standardBits) : sum);
}

} // namespace

Number Number::Big::from(mpq_class rational) {
  const long length = lengthOf(rational);
  if (length < std::numeric_limits<std::uint64_t>::digits) {
    return {smallInteger(rational.get_num()), smallInteger(rational.get_den())};
  }
  if (length > 3L * limits::decimalExponent) {
    const BigFloat rounded = roundedFloat(rational, BigFloat::standardBits);
    const double size = std::abs(rounded.toDouble());
    if (size > largestNumber || size < 1 / largestNumber) {
      throw MathError(MathError::Kind::NumberTooLarge);
    }
    if (length > exactBits) {
      return extended(rounded);
    }
  }
  Number result(sgn(rational), rationalTag);
  result.big_ = std::make_shared<const Big>(Big{std::move(rational)});
  return result;
}

mpq_class Number::Big::rationalOf(const Number& exact) {
  if (exact.isSmall()) {
    return {bigInteger(exact.numerator_), bigInteger(exact.denominator_)};
  }
  return std::get<mpq_class>(exact.big_->number);
}

Number Number::ratio(std::int64_t numerator, std::int64_t denominator) {
  return Number(numerator) / Number(denominator);
}

Number Number::real(double number) {
  if (std::isnan(number)) {
    throw MathError(MathError::Kind::OutsideDomain);
  }
  if (std::abs(number) > largestNumber) {
    throw MathError(MathError::Kind::NumberTooLarge);
  }
  return {number == 0 ? 0 : std::bit_cast<std::int64_t>(number), doubleTag};
}

Number Number::extended(const BigFloat& number) {
  const bool underflows = real(number.toDouble()).isZero();
  Number result(underflows ? 0 : number.sign(), bigFloatTag);
  result.big_ =
      std::make_shared<const Big>(Big{underflows ? BigFloat(0.0, BigFloat::standardBits)
                                                 : BigFloat(number, BigFloat::standardBits)});
  return result;
}

Precision Number::precision() const {
  if (denominator_ == doubleTag) {
    return Precision::Double;
  }
  return denominator_ == bigFloatTag ? Precision::Extended : Precision::Exact;
}

Number Number::numerator() const {
  return isSmall() ? Number(numerator_) : Big::from(Big::rationalOf(*this).get_num());
}

Number Number::denominator() const {
  return isSmall() ? Number(denominator_) : Big::from(Big::rationalOf(*this).get_den());
}

long Number::bits() const {
  if (isSmall()) {
    const auto longer = static_cast<std::uint64_t>(std::max(std::abs(numerator_), denominator_));
    return static_cast<long>(std::bit_width(longer));
  }
  return isExact() ? lengthOf(std::get<mpq_class>(big_->number)) : 0;
}

std::optional<std::int64_t> Number::toInteger() const {
  if (isExact()) {
    return denominator_ == 1 ? std::optional(numerator_) : std::nullopt;
  }
  const double number = toDouble();
  if (std::abs(number) > 1e15 || compare(Number(std::llround(number))) != 0) {
    return std::nullopt;
  }
  return std::llround(number);
}

double Number::toDouble() const {
  if (isSmall()) {
    return static_cast<double>(numerator_) / static_cast<double>(denominator_);
  }
  if (denominator_ == doubleTag) {
    return std::bit_cast<double>(numerator_);
  }
  return toBigFloat(std::numeric_limits<double>::digits).toDouble();
}

BigFloat Number::toBigFloat(long bits) const {
  if (isSmall()) {
    BigFloat result(0.0, bits);
    mpfr_set_z(result.get(), bigInteger(numerator_).get_mpz_t(), MPFR_RNDN);
    mpfr_div_z(result.get(), result.get(), bigInteger(denominator_).get_mpz_t(), MPFR_RNDN);
    return result;
  }
  if (denominator_ == doubleTag) {
    return {toDouble(), bits};
  }
  return isExact() ? roundedFloat(std::get<mpq_class>(big_->number), bits)
                   : BigFloat(std::get<BigFloat>(big_->number), bits);
}

Number Number::roundedTo(Precision precision) const {
  if (precision <= this->precision()) {
    return *this;
  }
  return precision == Precision::Double ? real(toDouble()) : extended(standardFloat(*this));
}

Number Number::operator-() const {
  return isSmall() && numerator_ != leastInteger ? Number(-numerator_, denominator_) : *this * -1;
}

Number Number::operator+(const Number& right) const {
  // Most numbers are whole, and a division costs more than all the rest.
  if (std::int64_t sum = 0;
      denominator_ == 1 && right.denominator_ == 1 && addFits(numerator_, right.numerator_, sum)) {
    return {sum, 1};
  }
  if (isSmall() && right.isSmall()) {
    const std::int64_t shared = gcdWithDenominator(denominator_, right.denominator_);
    std::int64_t first = 0;
    std::int64_t second = 0;
    std::int64_t above = 0;
    std::int64_t below = 0;
    if (multiplyFits(numerator_, right.denominator_ / shared, first) &&
        multiplyFits(right.numerator_, denominator_ / shared, second) &&
        addFits(first, second, above) &&
        multiplyFits(denominator_ / shared, right.denominator_, below)) {
      const std::int64_t common = gcdWithDenominator(above, shared);
      return {above / common, below / common};
    }
  }
  const Precision both = std::max(precision(), right.precision());
  return both == Precision::Exact ? Big::from(Big::rationalOf(*this) + Big::rationalOf(right))
                                  : roundedSum(*this, right, both);
}

Number Number::operator*(const Number& right) const {
  if (std::int64_t product = 0; denominator_ == 1 && right.denominator_ == 1 &&
                                multiplyFits(numerator_, right.numerator_, product)) {
    return {product, 1};
  }
  if (isSmall() && right.isSmall() && numerator_ != leastInteger &&
      right.numerator_ != leastInteger) {
    const std::int64_t first = gcdWithDenominator(numerator_, right.denominator_);
    const std::int64_t second = gcdWithDenominator(right.numerator_, denominator_);
    std::int64_t above = 0;
    std::int64_t below = 0;
    if (multiplyFits(numerator_ / first, right.numerator_ / second, above) &&
        multiplyFits(denominator_ / second, right.denominator_ / first, below)) {
      return {above, below};
    }
  }
  const Precision both = std::max(precision(), right.precision());
  if (both == Precision::Double) {
    return real(toDouble() * right.toDouble());
  }
  return both == Precision::Exact ? Big::from(Big::rationalOf(*this) * Big::rationalOf(right))
                                  : extended(standardFloat(*this) * standardFloat(right));
}

Number Number::operator/(const Number& right) const {
  if (right.isZero()) {
    throw MathError(MathError::Kind::DivisionByZero);
  }
  if (isSmall() && right.isSmall() && right.numerator_ != leastInteger) {
    return *this * Number(right.denominator_ * right.sign(), std::abs(right.numerator_));
  }
  const Precision both = std::max(precision(), right.precision());
  if (both == Precision::Double) {
    return real(toDouble() / right.toDouble());
  }
  return both == Precision::Exact ? Big::from(Big::rationalOf(*this) / Big::rationalOf(right))
                                  : extended(standardFloat(*this) / standardFloat(right));
}

int Number::compare(const Number& right) const {
  const auto order = [](auto first, auto second) {
    return (first > second ? 1 : 0) - (first < second ? 1 : 0);
  };
  if (isSmall() && denominator_ == right.denominator_) {
    return order(numerator_, right.numerator_);
  }
  const Precision both = std::max(precision(), right.precision());
  const double first = toDouble();
  const double second = right.toDouble();
  if (both == Precision::Double || std::abs(first - second) > doubleNoise * std::abs(first)) {
    return order(first, second);
  }
  return order(both == Precision::Exact
                   ? cmp(Big::rationalOf(*this), Big::rationalOf(right))
                   : mpfr_cmp(standardFloat(*this).get(), standardFloat(right).get()),
               0);
}

Number Number::commonMeasure(const Number& right) const {
  if (isSmall() && right.isSmall()) {
    const std::int64_t shared = std::gcd(denominator_, right.denominator_);
    return ratio(std::gcd(numerator_, right.numerator_), denominator_ / shared) /
           right.denominator_;
  }
  const mpq_class first = Big::rationalOf(*this);
  const mpq_class second = Big::rationalOf(right);
  return Big::from(
      {gcd(first.get_num(), second.get_num()), lcm(first.get_den(), second.get_den())});
}

} // namespace intrados::inline algebra
