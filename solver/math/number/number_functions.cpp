#include "solver/math/number/number_functions.hpp"

#include "solver/math/limits.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/big_number.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <string>
#include <utility>

namespace intrados::inline algebra {
namespace {

constexpr std::uint32_t trialDivisorLimit = 2000;

constexpr auto trialPrimes = [] {
  std::array<std::uint32_t, 303> primes{};
  std::size_t count = 0;
  for (std::uint32_t candidate = 2; candidate < trialDivisorLimit; ++candidate) {
    bool prime = true;
    for (std::uint32_t divisor = 2; prime && divisor * divisor <= candidate; ++divisor) {
      prime = candidate % divisor != 0;
    }
    if (prime) {
      primes.at(count++) = candidate;
    }
  }
  return primes;
}();

Surd smallSquares(std::int64_t whole) {
  std::int64_t outside = 1;
  std::int64_t inside = 1;
  const auto takeIfSquare = [&] {
    const std::int64_t root = std::llround(std::sqrt(static_cast<double>(whole)));
    if (whole % root == 0 && whole / root == root) {
      outside *= root;
      whole = 1;
    }
  };
  takeIfSquare();
  // Past the cube root, what is left is a prime, a product of two, or a square.
  for (const std::int64_t prime : trialPrimes) {
    if (prime * prime * prime > whole) {
      break;
    }
    while (whole % prime == 0) {
      whole /= prime;
      const bool paired = inside % prime == 0;
      outside *= paired ? prime : 1;
      inside = paired ? inside / prime : inside * prime;
    }
  }
  takeIfSquare();
  return {outside, inside * whole};
}

Surd wholeSquares(const Number& number) {
  if (const auto small = number.toInteger()) {
    return smallSquares(*small);
  }
  mpz_class rest = Number::Big::rationalOf(number).get_num();
  mpz_class outside = 1;
  mpz_class inside = 1;
  for (const std::uint32_t prime : trialPrimes) {
    while (mpz_divisible_ui_p(rest.get_mpz_t(), prime) != 0) {
      rest /= prime;
      if (inside % prime == 0) {
        outside *= prime;
        inside /= prime;
      } else {
        inside *= prime;
      }
    }
  }
  if (mpz_perfect_square_p(rest.get_mpz_t()) != 0) {
    outside *= sqrt(rest);
  } else {
    inside *= rest;
  }
  return {Number::Big::from(outside), Number::Big::from(inside)};
}

long readExponent(std::string_view text) {
  if (text.starts_with('+')) {
    text.remove_prefix(1);
  }
  int exponent = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), exponent);
  if (error == std::errc::result_out_of_range) {
    throw MathError(MathError::Kind::NumberTooLarge);
  }
  if (error != std::errc() || end != text.end()) {
    throw MathError(MathError::Kind::OutsideDomain);
  }
  return exponent;
}

Number timesPowerOfTen(const std::string& digits, long exponent) {
  constexpr std::size_t shortDigits = 18;
  if (digits.size() <= shortDigits && std::abs(exponent) <= static_cast<long>(shortDigits)) {
    return Number(std::stoll(digits)) * wholePower(10, exponent);
  }
  if (std::abs(exponent) > limits::decimalExponent + static_cast<long>(limits::literalDigits)) {
    throw MathError(MathError::Kind::NumberTooLarge);
  }
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  const mpq_class whole(mpz_class(digits, 10));
  return Number::Big::from(exponent < 0 ? mpq_class(whole / scale) : mpq_class(whole * scale));
}

} // namespace

Number readDecimal(std::string_view text) {
  const bool negative = text.starts_with('-');
  text.remove_prefix(negative ? 1 : 0);
  const std::size_t mark = text.find_first_of("eE");
  long exponent = mark == std::string_view::npos ? 0 : readExponent(text.substr(mark + 1));
  std::string digits(text.substr(0, mark));
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<long>(digits.size() - point);
  }
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos) {
    throw MathError(MathError::Kind::OutsideDomain);
  }
  if (digits.size() > limits::literalDigits) {
    throw MathError(MathError::Kind::NumberTooLarge);
  }
  const Number size = timesPowerOfTen(digits, exponent);
  return negative ? -size : size;
}

Number wholePower(const Number& base, std::int64_t exponent) {
  const auto steps = static_cast<double>(exponent);
  if (!base.isZero()) {
    const double decades = std::log10(std::abs(base.toDouble())) * steps;
    if (std::abs(decades) > limits::decimalExponent + 1e-6 && (decades > 0 || base.isExact())) {
      throw MathError(MathError::Kind::NumberTooLarge);
    }
    if (static_cast<double>(base.bits() - 1) * std::abs(steps) > Number::Big::exactBits) {
      return Number::extended(base.toBigFloat(BigFloat::standardBits).power(exponent));
    }
  }
  Number result = 1;
  Number square = exponent < 0 ? Number(1) / base : base;
  for (std::int64_t rest = exponent; rest != 0; rest /= 2) {
    if (rest % 2 != 0) {
      result = result * square;
    }
    if (rest / 2 != 0) {
      square = square * square;
    }
  }
  return result;
}

std::optional<Number> rationalRoot(const Number& radicand, std::int64_t index) {
  mpq_class root = Number::Big::rationalOf(radicand);
  const auto order = static_cast<unsigned long>(index);
  if (mpz_root(root.get_num_mpz_t(), root.get_num_mpz_t(), order) == 0 ||
      mpz_root(root.get_den_mpz_t(), root.get_den_mpz_t(), order) == 0) {
    return std::nullopt;
  }
  return Number::Big::from(root);
}

Surd extractSquares(const Number& radicand) {
  constexpr long longestWhole = 3L * limits::decimalExponent / 2;
  if (radicand.bits() > longestWhole) {
    const auto root = rationalRoot(radicand, 2);
    return {root ? *root
                 : Number::extended(radicand.toBigFloat(BigFloat::standardBits).map(mpfr_sqrt)),
            1};
  }
  const Surd above = wholeSquares(radicand.numerator());
  const Surd below = wholeSquares(radicand.denominator());
  return {above.outside / (below.outside * below.inside), above.inside * below.inside};
}

std::optional<Number> nearbyRational(double number) {
  constexpr double longestDenominator = 1e4;
  constexpr double tolerance = 1e-13;
  if (std::abs(number) > 1e6) {
    return std::nullopt;
  }
  // The denominators of the convergents of its continued fraction.
  double previous = 0;
  double denominator = 1;
  double rest = std::abs(number);
  while (denominator <= longestDenominator) {
    const double numerator = std::round(number * denominator);
    if (std::abs(numerator / denominator - number) <= tolerance * std::abs(number)) {
      return Number::ratio(std::llround(numerator), std::llround(denominator));
    }
    rest = 1 / (rest - std::floor(rest));
    previous = std::exchange(denominator, std::floor(rest) * denominator + previous);
  }
  return std::nullopt;
}

Number roundToDigits(double number, int digits) {
  std::array<char, 32> text{};
  const auto written =
      std::to_chars(text.begin(), text.end(), number, std::chars_format::scientific, digits - 1);
  return readDecimal({text.begin(), written.ptr});
}

} // namespace intrados::inline algebra
