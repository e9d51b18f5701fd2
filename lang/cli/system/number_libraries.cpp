#include "lang/cli/system/number_libraries.hpp"

#ifdef INTRADOS_MPFR_FILE

#include "lang/cli/exit_status.hpp"

#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <mpfr.h>
#include <tuple>
#include <type_traits>
#include <utility>

namespace intrados::cli::on_demand {

void* numberFunction(const char* name) {
  static void* const library = dlopen(INTRADOS_MPFR_FILE, RTLD_LAZY);
  void* const function = library == nullptr ? nullptr : dlsym(library, name);
  if (function == nullptr) {
    // The callers take these for C functions, which do not throw.
    std::fputs("intrados: error: cannot load " INTRADOS_MPFR_FILE "; install MPFR\n", stderr);
    std::_Exit(static_cast<int>(ExitStatus::InternalError));
  }
  return function;
}

template <class Result, class... Parameters>
std::tuple<Result*, Parameters...> signatureOf(Result (*function)(Parameters...));

template <class Function, std::size_t index>
using Part = std::tuple_element_t<index, decltype(signatureOf(std::declval<Function*>()))>;
template <class Function> using Returned = std::remove_pointer_t<Part<Function, 0>>;
template <class Function, std::size_t index> using Parameter = Part<Function, index + 1>;

#define INTRADOS_TAKES_0(f)
#define INTRADOS_TAKES_1(f) Parameter<decltype(f), 0> p0
#define INTRADOS_TAKES_2(f) INTRADOS_TAKES_1(f), Parameter<decltype(f), 1> p1
#define INTRADOS_TAKES_3(f) INTRADOS_TAKES_2(f), Parameter<decltype(f), 2> p2
#define INTRADOS_TAKES_4(f) INTRADOS_TAKES_3(f), Parameter<decltype(f), 3> p3
#define INTRADOS_TAKES_5(f) INTRADOS_TAKES_4(f), Parameter<decltype(f), 4> p4
#define INTRADOS_TAKES_6(f) INTRADOS_TAKES_5(f), Parameter<decltype(f), 5> p5
#define INTRADOS_TAKES_7(f) INTRADOS_TAKES_6(f), Parameter<decltype(f), 6> p6
#define INTRADOS_PASSES_0
#define INTRADOS_PASSES_1 p0
#define INTRADOS_PASSES_2 p0, p1
#define INTRADOS_PASSES_3 p0, p1, p2
#define INTRADOS_PASSES_4 p0, p1, p2, p3
#define INTRADOS_PASSES_5 p0, p1, p2, p3, p4
#define INTRADOS_PASSES_6 p0, p1, p2, p3, p4, p5
#define INTRADOS_PASSES_7 p0, p1, p2, p3, p4, p5, p6

// Hidden, so that the libraries' calls to each other do not come back here.
#define INTRADOS_ON_DEMAND(f, count)                                                               \
  [[gnu::visibility("hidden")]] Returned<decltype(f)> call##f(INTRADOS_TAKES_##count(f)) asm(#f);  \
  Returned<decltype(f)> call##f(INTRADOS_TAKES_##count(f)) {                                       \
    static const auto found = reinterpret_cast<decltype(&f)>(numberFunction(#f));                  \
    return found(INTRADOS_PASSES_##count);                                                         \
  }

INTRADOS_ON_DEMAND(__gmp_get_memory_functions, 3)
INTRADOS_ON_DEMAND(__gmpn_perfect_square_p, 2)
INTRADOS_ON_DEMAND(__gmpq_add, 3)
INTRADOS_ON_DEMAND(__gmpq_clear, 1)
INTRADOS_ON_DEMAND(__gmpq_cmp, 2)
INTRADOS_ON_DEMAND(__gmpq_div, 3)
INTRADOS_ON_DEMAND(__gmpq_get_str, 3)
INTRADOS_ON_DEMAND(__gmpq_init, 1)
INTRADOS_ON_DEMAND(__gmpq_mul, 3)
INTRADOS_ON_DEMAND(__gmpq_set_z, 2)
INTRADOS_ON_DEMAND(__gmpz_clear, 1)
INTRADOS_ON_DEMAND(__gmpz_divisible_ui_p, 2)
INTRADOS_ON_DEMAND(__gmpz_export, 7)
INTRADOS_ON_DEMAND(__gmpz_gcd, 3)
INTRADOS_ON_DEMAND(__gmpz_import, 7)
INTRADOS_ON_DEMAND(__gmpz_init, 1)
INTRADOS_ON_DEMAND(__gmpz_init_set, 2)
INTRADOS_ON_DEMAND(__gmpz_init_set_str, 3)
INTRADOS_ON_DEMAND(__gmpz_init_set_ui, 2)
INTRADOS_ON_DEMAND(__gmpz_lcm, 3)
INTRADOS_ON_DEMAND(__gmpz_mul, 3)
INTRADOS_ON_DEMAND(__gmpz_mul_ui, 3)
INTRADOS_ON_DEMAND(__gmpz_root, 3)
INTRADOS_ON_DEMAND(__gmpz_sizeinbase, 2)
INTRADOS_ON_DEMAND(__gmpz_sqrt, 2)
INTRADOS_ON_DEMAND(__gmpz_tdiv_q_ui, 3)
INTRADOS_ON_DEMAND(__gmpz_tdiv_r_ui, 3)
INTRADOS_ON_DEMAND(__gmpz_ui_pow_ui, 3)
INTRADOS_ON_DEMAND(mpfr_acosh, 3)
INTRADOS_ON_DEMAND(mpfr_add, 4)
INTRADOS_ON_DEMAND(mpfr_asinh, 3)
INTRADOS_ON_DEMAND(mpfr_atan, 3)
INTRADOS_ON_DEMAND(mpfr_atan2, 4)
INTRADOS_ON_DEMAND(mpfr_clear, 1)
INTRADOS_ON_DEMAND(mpfr_cmp3, 3)
INTRADOS_ON_DEMAND(mpfr_const_pi, 2)
INTRADOS_ON_DEMAND(mpfr_cos, 3)
INTRADOS_ON_DEMAND(mpfr_cosh, 3)
INTRADOS_ON_DEMAND(mpfr_div, 4)
INTRADOS_ON_DEMAND(mpfr_div_z, 4)
INTRADOS_ON_DEMAND(mpfr_exp, 3)
INTRADOS_ON_DEMAND(mpfr_free_cache2, 1)
INTRADOS_ON_DEMAND(mpfr_get_d, 2)
INTRADOS_ON_DEMAND(mpfr_get_emin, 0)
INTRADOS_ON_DEMAND(mpfr_get_exp, 1)
INTRADOS_ON_DEMAND(mpfr_get_prec, 1)
INTRADOS_ON_DEMAND(mpfr_init2, 2)
INTRADOS_ON_DEMAND(mpfr_log, 3)
INTRADOS_ON_DEMAND(mpfr_mul, 4)
INTRADOS_ON_DEMAND(mpfr_number_p, 1)
INTRADOS_ON_DEMAND(mpfr_pow, 4)
INTRADOS_ON_DEMAND(mpfr_regular_p, 1)
INTRADOS_ON_DEMAND(mpfr_set4, 4)
INTRADOS_ON_DEMAND(mpfr_set_d, 3)
INTRADOS_ON_DEMAND(mpfr_set_q, 3)
INTRADOS_ON_DEMAND(mpfr_set_str, 4)
INTRADOS_ON_DEMAND(mpfr_set_z, 3)
INTRADOS_ON_DEMAND(mpfr_set_zero, 2)
INTRADOS_ON_DEMAND(mpfr_sgn, 1)
INTRADOS_ON_DEMAND(mpfr_sin, 3)
INTRADOS_ON_DEMAND(mpfr_sinh, 3)
INTRADOS_ON_DEMAND(mpfr_sqrt, 3)

} // namespace intrados::cli::on_demand

#endif
