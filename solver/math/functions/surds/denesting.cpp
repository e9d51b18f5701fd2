#include "solver/math/functions/surds/denesting.hpp"

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/algebra/radicals.hpp"

#include <utility>

namespace intrados {
namespace {

constexpr int denestingDepth = 2;
constexpr std::size_t mostTermsToDenest = 12;

std::optional<Value> denested(const Value& radicand, int depth);

bool isSymbol(const Value& value) { return value.hasSymbols() && value.symbolName(); }

/// A root, of either sign, that needs no new root of a sum.
std::optional<Value> unnestedRoot(const Polynomial& radicand, int depth) {
  if (radicand.isZero()) {
    return std::nullopt;
  }
  const Factored factored = factorise(radicand);
  int orientation = factored.constant.sign();
  Value root = 1;
  for (const auto& [base, exponent] : basesOf(factored)) {
    if (exponent % 2 != 0) {
      const auto part = isSymbol(base) ? denested(base, depth)
                                       : denested(std::exchange(orientation, 1) * base, depth);
      if (!part) {
        return std::nullopt;
      }
      root *= *part;
    }
    root *= pow(base, exponent / 2);
  }
  return orientation > 0 ? std::optional(root * sqrt(valueOf(factored.constant.abs())))
                         : std::nullopt;
}

/// A root of either sign: if A + Bρ = (u + v)², then 2u² = A ± √(A² − B²ρ²) and v = Bρ/2u.
std::optional<Value> denested(const Value& radicand, int depth) {
  if (isSymbol(radicand)) {
    return valueOf(Monomial{.powers = {{bareAtom(radicand), 1}}});
  }
  if (depth == 0 || termCount(radicand) > mostTermsToDenest || !radicand.isExact()) {
    return std::nullopt;
  }
  const auto split = splitAtAnyRoot(Fraction(radicand).numerator());
  if (!split || split->plain.isZero()) {
    return std::nullopt;
  }
  const auto difference = unnestedRoot(split->norm(), depth - 1);
  if (!difference || !Fraction(*difference).isPolynomial()) {
    return std::nullopt;
  }
  for (const int side : {1, -1}) {
    const Value twiceSquare = valueOf(split->plain) + side * *difference;
    if (const auto first = unnestedRoot(Fraction(twiceSquare / 2).numerator(), depth - 1)) {
      return *first + valueOf(split->multiplier * split->root) / (2 * *first);
    }
  }
  return std::nullopt;
}

} // namespace

std::optional<Value> denestedRoot(const Value& radicand) {
  return denested(radicand, denestingDepth);
}

std::optional<Value> rootOfSquare(const Value& polynomial) {
  return unnestedRoot(Fraction(polynomial).numerator(), denestingDepth);
}

} // namespace intrados
