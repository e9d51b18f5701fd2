#include "solver/math/roots/closed_forms.hpp"

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/functions/identity.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/prover.hpp"
#include "solver/math/roots/trigonometric_roots.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::inline algebra {
namespace {

/// With rounded coefficients, −b ± √(b² − 4ac) can cancel most of their digits.
bool losesDigits(const Value& a, const Value& b, const Value& c) {
  const Value product = 4 * a * c / (b * b);
  return !product.isExact() && product.isNumeric() && std::abs(product.toDouble()) < 1e-3;
}

std::vector<Formula> quadraticRoots(const Value& a, const Value& b, const Value& c) {
  if (knownSign(a) == -1) {
    return quadraticRoots(-a, -b, -c);
  }
  const int discriminant = sign(b * b - 4 * a * c);
  const Formula first = signedLeaf(a);
  const Formula second = signedLeaf(b);
  const Formula third = signedLeaf(c);
  if (discriminant <= 0) {
    return discriminant < 0 ? std::vector<Formula>() : std::vector{-second / (2 * first)};
  }
  if (b.isZero()) {
    return {-sqrt(-third / first), sqrt(-third / first)};
  }
  const Formula size = second.kind() == Formula::Kind::Negation ? -second : second;
  const Formula root = sqrt(square(size) - 4 * first * third);
  if (losesDigits(a, b, c) && knownSign(b)) {
    const Formula sum = sign(b) < 0 ? size + root : -(size + root);
    return {2 * third / sum, sum / (2 * first)};
  }
  return {(-second - root) / (2 * first), (-second + root) / (2 * first)};
}

std::vector<Formula> rootsOfSquares(const std::vector<Formula>& squares) {
  std::vector<Formula> roots;
  for (const Formula& candidate : squares) {
    if (sign(candidate.evaluate()) > 0) {
      roots.push_back(-sqrt(candidate));
      roots.push_back(sqrt(candidate));
    }
  }
  return roots;
}

bool isWithinLimits(const Value& value, const Value& from, const Value& to) {
  return knownSign(value - from).value_or(1) > 0 && knownSign(to - value).value_or(1) > 0;
}

/// A + B√r = 0 where A² = B²r, and A and B differ in sign.
std::optional<std::vector<Root>> rootsBySquaring(const RootSplit& split, const Value& variable,
                                                 const Value& from, const Value& to) {
  std::vector<Root> roots;
  const Value agreement = valueOf(split.plain * split.multiplier);
  for (const Value& factor : factorsWith(valueOf(split.norm()), variable)) {
    const auto candidates = closedFormRoots(factor, variable, from, to);
    if (!candidates) {
      return std::nullopt;
    }
    std::ranges::copy_if(*candidates, std::back_inserter(roots), [&](const Root& root) {
      return isWithinLimits(root.value, from, to) &&
             sign(substitute(agreement, variable, root.value)) <= 0;
    });
  }
  return roots;
}

/// Numeric factors of low degree go straight to a formula.
bool needsFactoring(const Value& function, const Value& variable) {
  if (holdsOthers(function, variable)) {
    return true;
  }
  const auto coefficients = coefficientsIn(function, variable);
  constexpr std::size_t mostTerms = 40;
  return (!coefficients || coefficients->size() > 3) && termCount(function) <= mostTerms;
}

} // namespace

Formula signedLeaf(const Value& value) {
  const bool negative = evidentSign(Fraction(value).numerator()) == -1 &&
                        evidentSign(Fraction(value).denominator()) == 1;
  return negative ? -Formula(-value) : Formula(value);
}

std::vector<Value> factorsWith(const Value& function, const Value& variable) {
  const Value numerator = withCommonAngles(numeratorOf(function));
  if (!numerator.dependsOn(variable)) {
    return {};
  }
  const Polynomial polynomial = Fraction(numerator).numerator();
  const Factored factored =
      needsFactoring(numerator, variable) ? factorise(polynomial) : takeOutContent(polynomial);
  std::vector<Value> factors;
  for (const auto& [base, exponent] : basesOf(factored)) {
    const Atom atom = bareAtom(base);
    if (atom && (atom->kind == AtomKind::Sqrt || atom->kind == AtomKind::Atan)) {
      std::ranges::copy(factorsWith(atom->argument(), variable), std::back_inserter(factors));
    } else if (base.dependsOn(variable) && (!atom || atom->kind != AtomKind::Exp)) {
      factors.push_back(base);
    }
  }
  return factors;
}

std::optional<std::vector<Formula>> polynomialRoots(const std::vector<Value>& coefficients) {
  const std::vector<Value>& c = coefficients;
  if (c.size() == 2) {
    return std::vector{-signedLeaf(c[0]) / signedLeaf(c[1])};
  }
  if (c.size() == 3) {
    return quadraticRoots(c[2], c[1], c[0]);
  }
  if (c.size() == 5 && c[1].isZero() && c[3].isZero()) {
    return rootsOfSquares(quadraticRoots(c[4], c[2], c[0]));
  }
  return std::nullopt;
}

std::optional<std::vector<Root>> closedFormRoots(const Value& factor, const Value& variable,
                                                 const Value& from, const Value& to) {
  const Fraction fraction(factor);
  const std::vector<Atom> atoms = atomsWith(fraction.numerator(), bareAtom(variable));
  const auto radical =
      std::ranges::max_element(atoms, {}, [](const Atom& atom) { return atom->contents.depth; });
  if ((*radical)->kind == AtomKind::Sqrt) {
    constexpr std::size_t mostTermsToSquare = 24;
    return termCount(factor) > mostTermsToSquare
               ? std::nullopt
               : rootsBySquaring(splitAt(fraction.numerator(), *radical), variable, from, to);
  }
  const auto coefficients = coefficientsIn(factor, variable);
  const auto formulas = coefficients ? polynomialRoots(*coefficients)
                                     : trigonometricRoots(factor, variable, from, to);
  if (!formulas) {
    return std::nullopt;
  }
  return mapped(*formulas, [&](const Formula& formula) {
    return Root{.value = formula.evaluate(), .factor = factor, .closedForm = formula};
  });
}

} // namespace intrados::inline algebra
