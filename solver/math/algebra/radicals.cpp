#include "solver/math/algebra/radicals.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/factoring.hpp"

#include <algorithm>
#include <numeric>

namespace intrados::inline algebra {
namespace {

// Each conjugate can double the number of terms.
constexpr int mostConjugates = 4;
constexpr std::size_t mostTermsToClear = 4;
constexpr std::size_t mostPairsToTry = 400;

/// A number that divides each radicand or shares no factor with it.
std::int64_t sharedRadicand(const Polynomial& polynomial) {
  std::int64_t shared = 1;
  for (const Term& term : polynomial.terms) {
    const std::int64_t radicand = term.monomial.radicand;
    const std::int64_t common = shared == 1 ? radicand : std::gcd(shared, radicand);
    shared = common > 1 ? common : shared;
  }
  return shared;
}

template <class Predicate>
RootSplit splitTerms(const Polynomial& polynomial, const Monomial& root, Predicate holdsRoot) {
  RootSplit split{.root = Polynomial::of(1, root)};
  for (const Term& term : polynomial.terms) {
    (holdsRoot(term.monomial) ? split.multiplier : split.plain).terms.push_back(term);
  }
  split.multiplier = split.multiplier.without(root);
  return split;
}

bool clearDividingRoots(Polynomial& numerator, Polynomial& denominator) {
  Monomial roots = denominator.content();
  std::erase_if(roots.powers, [](const AtomPower& power) { return !power.atom->isRoot(); });
  if (roots.isOne()) {
    return false;
  }
  const Polynomial factor = Polynomial::of(1, std::move(roots));
  numerator = numerator * factor;
  denominator = denominator * factor;
  return true;
}

bool isSumOfNumericRoots(const Polynomial& polynomial) {
  return polynomial.isNumeric() && std::ranges::all_of(polynomial.atoms(), [](const Atom& atom) {
           return atom->kind == AtomKind::Sqrt;
         });
}

bool holdsVariables(const Polynomial& polynomial) {
  const auto& powers = polynomial.terms.front().monomial.powers;
  return !powers.empty() && powers.front().atom->contents.variables;
}

bool vanishesNumerically(const Polynomial& polynomial) {
  return std::ranges::all_of(polynomial.groups(),
                             [](Terms group) { return signOfNumbers(group) == 0; });
}

} // namespace

Polynomial RootSplit::norm() const {
  return plain * plain - multiplier * multiplier * (root * root);
}

RootSplit splitAt(const Polynomial& polynomial, const Atom& root) {
  return splitTerms(polynomial, {.powers = {{root, 1}}},
                    [&](const Monomial& monomial) { return monomial.exponentOf(root) % 2 != 0; });
}

std::optional<RootSplit> splitAtAnyRoot(const Polynomial& polynomial) {
  Atom outermost;
  for (const Atom& atom : polynomial.atoms()) {
    if (atom->isRoot() && (!outermost || atom->contents.depth > outermost->contents.depth)) {
      outermost = atom;
    }
  }
  if (outermost) {
    return splitAt(polynomial, outermost);
  }
  const std::int64_t radicand = sharedRadicand(polynomial);
  if (radicand == 1) {
    return std::nullopt;
  }
  return splitTerms(polynomial, {.radicand = radicand},
                    [&](const Monomial& monomial) { return monomial.radicand % radicand == 0; });
}

bool holdsRoots(const Polynomial& polynomial) {
  return std::ranges::any_of(polynomial.terms, [](const Term& term) {
    return term.monomial.radicand != 1 ||
           std::ranges::any_of(term.monomial.powers,
                               [](const AtomPower& power) { return power.atom->isRoot(); });
  });
}

bool clearRoots(Polynomial& numerator, Polynomial& denominator) {
  Polynomial multiplier = Polynomial::of(1);
  Polynomial below = denominator;
  for (int step = 0; step < mostConjugates && below.size() <= 4 * mostTermsToClear; ++step) {
    const auto split = splitAtAnyRoot(below);
    if (!split) {
      numerator = numerator * multiplier;
      denominator = std::move(below);
      return true;
    }
    // Each norm squares the coefficients, and would soon pass the largest number.
    constexpr long mostBitsToSquare = 300;
    if (std::ranges::any_of(below.terms, [](const Term& term) {
          return term.coefficient.bits() > mostBitsToSquare;
        })) {
      return false;
    }
    multiplier = multiplier * split->conjugate();
    below = split->norm();
    if (vanishesNumerically(below)) {
      return false;
    }
  }
  return false;
}

void rationalise(Polynomial& numerator, Polynomial& denominator) {
  if (!holdsRoots(denominator)) {
    return;
  }
  while (clearDividingRoots(numerator, denominator)) {
    cancelCommonFactors(numerator, denominator);
  }
  if (!holdsRoots(denominator)) {
    return;
  }
  if (isSumOfNumericRoots(denominator.without(denominator.content()))) {
    if (denominator.size() <= mostTermsToClear) {
      clearRoots(numerator, denominator);
    }
    return;
  }
  // A conjugate with a variable in it would bring poles that the function does not have.
  if (denominator.isNumeric() || holdsVariables(denominator) ||
      numerator.size() * denominator.size() > mostPairsToTry) {
    return;
  }
  Polynomial above = numerator;
  Polynomial below = denominator;
  if (clearRoots(above, below)) {
    cancelCommonFactors(above, below);
    if (above.size() + below.size() < numerator.size() + denominator.size()) {
      numerator = std::move(above);
      denominator = std::move(below);
    }
  }
}

void restoreRootsBelow(Polynomial& numerator, Polynomial& denominator) {
  for (const AtomPower& power : numerator.content().powers) {
    if (!power.atom->isRoot() || power.atom->square.isConstant()) {
      continue;
    }
    if (const auto rest = denominator.dividedBy(power.atom->square)) {
      numerator = numerator.without({.powers = {{power.atom, 1}}});
      denominator = *rest * Polynomial::of(power.atom);
    }
  }
}

} // namespace intrados::inline algebra
