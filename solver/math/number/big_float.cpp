#include "solver/math/number/big_float.hpp"

#include <limits>
#include <string>
#include <utility>

namespace intrados::inline algebra {
namespace {

/// MPFR keeps π and ln 2 for each thread, and never frees them by itself.
struct MpfrCache {
  MpfrCache() = default;
  MpfrCache(const MpfrCache&) = delete;
  MpfrCache(MpfrCache&&) = delete;
  MpfrCache& operator=(const MpfrCache&) = delete;
  MpfrCache& operator=(MpfrCache&&) = delete;
  ~MpfrCache() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

} // namespace

BigFloat::BigFloat(double number, long bits) {
  thread_local const MpfrCache cache;
  mpfr_init2(get(), bits);
  mpfr_set_d(get(), number, MPFR_RNDN);
}

BigFloat::BigFloat(const BigFloat& other, long bits) : BigFloat(0.0, bits) {
  mpfr_set(get(), other.get(), MPFR_RNDN);
}

BigFloat::BigFloat(BigFloat&& other) noexcept : number_(std::exchange(other.number_, {})) {}

BigFloat& BigFloat::operator=(BigFloat&& other) noexcept {
  std::swap(number_, other.number_);
  return *this;
}

BigFloat::~BigFloat() {
  if (bits() != 0) {
    mpfr_clear(get());
  }
}

BigFloat BigFloat::pi(long bits) {
  BigFloat result(0.0, bits);
  mpfr_const_pi(result.get(), MPFR_RNDN);
  return result;
}

long BigFloat::bits() const { return (mpfr_get_prec)(get()); }

int BigFloat::sign() const { return (mpfr_sgn)(get()); }

bool BigFloat::isFinite() const { return mpfr_number_p(get()) != 0; }

long BigFloat::magnitude() const {
  return (mpfr_regular_p)(get()) == 0 ? mpfr_get_emin() : (mpfr_get_exp)(get());
}

double BigFloat::toDouble() const { return mpfr_get_d(get(), MPFR_RNDN); }

BigFloat BigFloat::map(Unary function) const {
  BigFloat result(0.0, bits());
  function(result.get(), get(), MPFR_RNDN);
  return result;
}

BigFloat BigFloat::map(Binary function, const BigFloat& right) const {
  BigFloat result(0.0, bits());
  function(result.get(), get(), right.get(), MPFR_RNDN);
  return result;
}

BigFloat BigFloat::power(std::int64_t exponent) const {
  BigFloat result(0.0, bits());
  BigFloat times(0.0, std::numeric_limits<std::uint64_t>::digits);
  mpfr_set_str(times.get(), std::to_string(exponent).c_str(), 10,
               MPFR_RNDN); // `long` may be short.
  mpfr_pow(result.get(), get(), times.get(), MPFR_RNDN);
  return result;
}

} // namespace intrados::inline algebra
