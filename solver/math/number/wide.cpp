#include "solver/math/number/wide.hpp"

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

Wide::Wide(double number, long bits) {
  thread_local const MpfrCache cache;
  mpfr_init2(get(), bits);
  mpfr_set_d(get(), number, MPFR_RNDN);
}

Wide::Wide(const Wide& other, long bits) : Wide(0.0, bits) {
  mpfr_set(get(), other.get(), MPFR_RNDN);
}

Wide::Wide(Wide&& other) noexcept : number_(std::exchange(other.number_, {})) {}

Wide& Wide::operator=(Wide&& other) noexcept {
  std::swap(number_, other.number_);
  return *this;
}

Wide::~Wide() {
  if (bits() != 0) {
    mpfr_clear(get());
  }
}

Wide Wide::pi(long bits) {
  Wide result(0.0, bits);
  mpfr_const_pi(result.get(), MPFR_RNDN);
  return result;
}

long Wide::bits() const { return (mpfr_get_prec)(get()); }

int Wide::sign() const { return (mpfr_sgn)(get()); }

bool Wide::isFinite() const { return mpfr_number_p(get()) != 0; }

long Wide::magnitude() const {
  return (mpfr_regular_p)(get()) == 0 ? mpfr_get_emin() : (mpfr_get_exp)(get());
}

double Wide::toDouble() const { return mpfr_get_d(get(), MPFR_RNDN); }

Wide Wide::map(Unary function) const {
  Wide result(0.0, bits());
  function(result.get(), get(), MPFR_RNDN);
  return result;
}

Wide Wide::map(Binary function, const Wide& right) const {
  Wide result(0.0, bits());
  function(result.get(), get(), right.get(), MPFR_RNDN);
  return result;
}

Wide Wide::power(long exponent) const {
  Wide result(0.0, bits());
  mpfr_pow_si(result.get(), get(), exponent, MPFR_RNDN);
  return result;
}

} // namespace intrados::inline algebra
