#include "solver/math/algebra/flint_bridge.hpp"

#include "solver/math/algebra/atom.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/number/big_number.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#ifdef INTRADOS_FLINT_FILE
#include <dlfcn.h>
#endif

// Last, since it defines `ulong` and `slong` as macros.
#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>

namespace intrados::inline algebra {
namespace {

// FLINT and what it links to take longer to load than most problems take to solve, and most never
// call it. Where INTRADOS_FLINT_FILE names the shared library, INTRADOS_FLINT(f) loads it on first
// use; elsewhere that is plain f.
#ifdef INTRADOS_FLINT_FILE
void* flintFunction(const char* name) {
  static void* const library = dlopen(INTRADOS_FLINT_FILE, RTLD_LAZY);
  void* const function = library == nullptr ? nullptr : dlsym(library, name);
  if (function == nullptr) {
    throw std::runtime_error(std::string("cannot load ") + name +
                             " from " INTRADOS_FLINT_FILE "; install FLINT");
  }
  return function;
}

#define INTRADOS_FLINT(function)                                                                   \
  [] {                                                                                             \
    static const auto found = reinterpret_cast<decltype(&function)>(flintFunction(#function));     \
    return found;                                                                                  \
  }()
#else
#define INTRADOS_FLINT(function) function
#endif

// Past these, FLINT may take seconds.
constexpr std::size_t mostTermsToFactor = 600;
constexpr int highestExponentToFactor = 48;
constexpr std::size_t mostFlintVariables = 40;

// What FLINT takes for each term and variable, measured against our own arithmetic.
constexpr std::size_t pairsPerEffort = 2;
constexpr std::size_t bitsPerEffort = 16;
constexpr std::size_t gcdEffort = 4;
constexpr std::size_t factoringEffort = 40;

/// Runs a clean-up when it goes out of scope.
template <class Action> class Finally {
public:
  explicit Finally(Action action) : action_(std::move(action)) {}
  Finally(const Finally&) = delete;
  Finally(Finally&&) = delete;
  Finally& operator=(const Finally&) = delete;
  Finally& operator=(Finally&&) = delete;
  ~Finally() { action_(); }

private:
  Action action_;
};

/// The variables of some polynomials, and the FLINT objects that live while they are worked on.
class FlintRing {
public:
  explicit FlintRing(std::initializer_list<const Polynomial*> polynomials) {
    thread_local const Finally caches([] { INTRADOS_FLINT(flint_cleanup)(); });
    for (const Polynomial* polynomial : polynomials) {
      for (const Atom& atom : polynomial->atoms()) {
        insertAtom(atoms_, atom);
      }
    }
    // A symbol counts in halves only if its root occurs: h₁ − h₂ must not split.
    std::ranges::transform(atoms_, std::back_inserter(steps_), &AtomData::unitExponent);
    for (const Polynomial* polynomial : polynomials) {
      std::ranges::for_each(polynomial->terms, [&](const Term& term) { admit(term.monomial); });
    }
    INTRADOS_FLINT(fmpq_mpoly_ctx_init)(
        &context_, static_cast<slong>(std::max<std::size_t>(size(), 1)), ORD_LEX);
    INTRADOS_FLINT(fmpq_init)(&scratch_);
  }
  FlintRing(const FlintRing&) = delete;
  FlintRing(FlintRing&&) = delete;
  FlintRing& operator=(const FlintRing&) = delete;
  FlintRing& operator=(FlintRing&&) = delete;
  ~FlintRing() {
    for (const auto& polynomial : owned_) {
      INTRADOS_FLINT(fmpq_mpoly_clear)(polynomial.get(), &context_);
    }
    INTRADOS_FLINT(fmpq_clear)(&scratch_);
    INTRADOS_FLINT(fmpq_mpoly_ctx_clear)(&context_);
  }

  [[nodiscard]] std::size_t size() const { return atoms_.size() + radicands_.size(); }
  [[nodiscard]] int highestExponent() const { return highestExponent_; }
  fmpq_mpoly_ctx_struct* context() { return &context_; }

  fmpq_mpoly_struct* fresh() {
    owned_.push_back(std::make_unique<fmpq_mpoly_struct>());
    INTRADOS_FLINT(fmpq_mpoly_init)(owned_.back().get(), &context_);
    return owned_.back().get();
  }

  fmpq_mpoly_struct* write(const Polynomial& polynomial) {
    fmpq_mpoly_struct* result = fresh();
    std::vector<ulong> exponents(size() + 1);
    for (const auto& [coefficient, monomial] : polynomial.terms) {
      std::ranges::fill(exponents, 0);
      for (const AtomPower& power : monomial.powers) {
        const std::size_t index = indexOf(power.atom);
        exponents[index] = static_cast<ulong>(power.exponent / steps_[index]);
      }
      for (std::size_t i = 0; i < radicands_.size(); ++i) {
        exponents[atoms_.size() + i] = radicands_[i] == monomial.radicand ? 1 : 0;
      }
      INTRADOS_FLINT(fmpq_set_mpq)(&scratch_, Number::Big::rationalOf(coefficient).get_mpq_t());
      INTRADOS_FLINT(fmpq_mpoly_push_term_fmpq_ui)(result, &scratch_, exponents.data(), &context_);
    }
    INTRADOS_FLINT(fmpq_mpoly_sort_terms)(result, &context_);
    INTRADOS_FLINT(fmpq_mpoly_combine_like_terms)(result, &context_);
    return result;
  }

  Polynomial read(const fmpq_mpoly_struct* polynomial) {
    return Polynomial::collect(termsOf(polynomial));
  }

  std::vector<Term> termsOf(const fmpq_mpoly_struct* polynomial) {
    std::vector<Term> terms;
    std::vector<ulong> exponents(size() + 1);
    mpq_class coefficient;
    for (slong term = 0; term < INTRADOS_FLINT(fmpq_mpoly_length)(polynomial, &context_); ++term) {
      INTRADOS_FLINT(fmpq_mpoly_get_term_coeff_fmpq)(&scratch_, polynomial, term, &context_);
      INTRADOS_FLINT(fmpq_get_mpq)(coefficient.get_mpq_t(), &scratch_);
      spendEffort(size() + mpz_sizeinbase(coefficient.get_num_mpz_t(), 2) / bitsPerEffort);
      INTRADOS_FLINT(fmpq_mpoly_get_term_exp_ui)(exponents.data(), polynomial, term, &context_);
      terms.push_back(termOf(Number::Big::from(coefficient), exponents));
    }
    return terms;
  }

private:
  [[nodiscard]] std::size_t indexOf(const Atom& atom) const {
    const auto isIt = [&](const Atom& other) { return sameAtom(atom, other); };
    return static_cast<std::size_t>(std::ranges::find_if(atoms_, isIt) - atoms_.begin());
  }

  void admit(const Monomial& monomial) {
    for (const AtomPower& power : monomial.powers) {
      int& step = steps_[indexOf(power.atom)];
      step = std::gcd(step, power.exponent);
      highestExponent_ = std::max(highestExponent_, power.exponent / power.atom->unitExponent());
    }
    if (monomial.radicand != 1 && std::ranges::count(radicands_, monomial.radicand) == 0) {
      radicands_.push_back(monomial.radicand);
    }
  }

  [[nodiscard]] Term termOf(Number coefficient, const std::vector<ulong>& exponents) const {
    Term term{std::move(coefficient), {}};
    for (std::size_t i = 0; i < size(); ++i) {
      if (exponents[i] != 0 && i < atoms_.size()) {
        term.monomial.powers.push_back({atoms_[i], static_cast<int>(exponents[i]) * steps_[i]});
      }
      for (ulong count = 0; i >= atoms_.size() && count < exponents[i]; ++count) {
        multiplyByRoot(term, radicands_[i - atoms_.size()]);
      }
    }
    return term;
  }

  std::vector<Atom> atoms_;
  std::vector<int> steps_;
  std::vector<std::int64_t> radicands_;
  int highestExponent_ = 0;
  fmpq_mpoly_ctx_struct context_{};
  fmpq scratch_{};
  std::vector<std::unique_ptr<fmpq_mpoly_struct>> owned_;
};

} // namespace

std::vector<Term> freeProduct(const Polynomial& first, const Polynomial& second) {
  FlintRing ring({&first, &second});
  spendEffort(first.size() * second.size() / pairsPerEffort);
  fmpq_mpoly_struct* product = ring.fresh();
  INTRADOS_FLINT(fmpq_mpoly_mul)(product, ring.write(first), ring.write(second), ring.context());
  return ring.termsOf(product);
}

void divideByGcd(Polynomial& first, Polynomial& second) {
  FlintRing ring({&first, &second});
  if (ring.size() > mostFlintVariables) {
    return;
  }
  spendEffort(gcdEffort * (first.size() + second.size()) * ring.size());
  fmpq_mpoly_struct* divisor = ring.fresh();
  fmpq_mpoly_struct* firstRest = ring.fresh();
  fmpq_mpoly_struct* secondRest = ring.fresh();
  if (INTRADOS_FLINT(fmpq_mpoly_gcd_cofactors)(divisor, firstRest, secondRest, ring.write(first),
                                               ring.write(second), ring.context()) != 0 &&
      INTRADOS_FLINT(fmpq_mpoly_is_fmpq)(divisor, ring.context()) == 0) {
    first = ring.read(firstRest);
    second = ring.read(secondRest);
  }
}

std::vector<PolynomialPower> irreducibleFactors(const Polynomial& polynomial) {
  FlintRing ring({&polynomial});
  if (polynomial.size() > mostTermsToFactor || ring.size() > mostFlintVariables ||
      ring.highestExponent() > highestExponentToFactor) {
    return {{polynomial}};
  }
  spendEffort(factoringEffort * polynomial.size() * ring.size());
  fmpq_mpoly_factor_struct found{};
  INTRADOS_FLINT(fmpq_mpoly_factor_init)(&found, ring.context());
  const Finally clear([&] { INTRADOS_FLINT(fmpq_mpoly_factor_clear)(&found, ring.context()); });
  if (INTRADOS_FLINT(fmpq_mpoly_factor)(&found, ring.write(polynomial), ring.context()) == 0) {
    return {{polynomial}};
  }
  std::vector<PolynomialPower> factors;
  fmpq_mpoly_struct* base = ring.fresh();
  for (slong i = 0; i < INTRADOS_FLINT(fmpq_mpoly_factor_length)(&found, ring.context()); ++i) {
    INTRADOS_FLINT(fmpq_mpoly_factor_get_base)(base, &found, i, ring.context());
    factors.push_back(
        {ring.read(base), static_cast<int>(INTRADOS_FLINT(fmpq_mpoly_factor_get_exp_si)(
                              &found, i, ring.context()))});
  }
  return factors;
}

} // namespace intrados::inline algebra
