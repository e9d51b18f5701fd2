#include "solver/math/roots/trigonometric_roots.hpp"

#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/functions/replacement.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace intrados::inline algebra {
namespace {

/// Solutions within one turn; the rest differ from them by whole turns.
using BaseAngles = std::optional<std::vector<Formula>>;

Formula piLeaf() { return Formula::symbol({"pi", Value::pi(), dim::radians}); }

bool isWithinUnit(const Formula& ratio) {
  const Value value = ratio.evaluate();
  return sign(1 - value * value) >= 0;
}

void addAnglesWith(AtomKind kind, const Formula& ratio, std::vector<Formula>& angles) {
  if (!isWithinUnit(ratio)) {
    return;
  }
  if (kind == AtomKind::Sin) {
    angles.push_back(asin(ratio));
    angles.push_back(piLeaf() - asin(ratio));
  } else {
    angles.push_back(acos(ratio));
    angles.push_back(-acos(ratio));
  }
}

/// Of a polynomial in `ratio`, a variable that stands for the sine or the cosine.
BaseAngles anglesOfPolynomial(const Value& polynomial, const Value& ratio, AtomKind kind) {
  std::vector<Formula> angles;
  for (const Value& factor : factorsWith(polynomial, ratio)) {
    const auto coefficients = coefficientsIn(factor, ratio);
    const auto ratios = coefficients ? polynomialRoots(*coefficients) : std::nullopt;
    if (!ratios) {
      return std::nullopt;
    }
    for (const Formula& root : *ratios) {
      addAnglesWith(kind, root, angles);
    }
  }
  return angles;
}

/// a·sin θ + b·cos θ = ±√(a² + b²)·cos(θ − atan(a/b)), with the sign of b.
BaseAngles anglesOfLinear(const Value& a, const Value& b, const Value& c) {
  if (c.isZero()) {
    const Formula angle = atan(-signedLeaf(b) / signedLeaf(a));
    return std::vector{angle, piLeaf() + angle};
  }
  if (sign(b) < 0) {
    return anglesOfLinear(-a, -b, -c);
  }
  const Formula first = signedLeaf(a);
  const Formula size = first.kind() == Formula::Kind::Negation ? -first : first;
  const Formula ratio = -signedLeaf(c) / sqrt(square(size) + square(Formula(b)));
  if (!isWithinUnit(ratio)) {
    return std::vector<Formula>();
  }
  const Formula phase = atan(first / Formula(b));
  return std::vector{phase + acos(ratio), phase - acos(ratio)};
}

BaseAngles anglesOf(const Polynomial& polynomial, const Value& angle) {
  const Atom sine = makeAtom(AtomKind::Sin, {angle});
  const Atom cosine = makeAtom(AtomKind::Cos, {angle});
  const Value ratio = Value::variable("#ratio");
  const std::vector<Polynomial> byCosine = polynomial.byPowerOf(cosine);
  if (byCosine.size() == 1) {
    return anglesOfPolynomial(replaceAtoms(valueOf(polynomial), {{sine, ratio}}), ratio,
                              AtomKind::Sin);
  }
  const Value inCosine = replaceAtoms(
      valueOf(polynomial),
      {{sine, valueOf(makeAtom(AtomKind::Sqrt, {1 - ratio * ratio}))}, {cosine, ratio}});
  if (coefficientsIn(inCosine, ratio)) {
    return anglesOfPolynomial(inCosine, ratio, AtomKind::Cos);
  }
  const std::vector<Polynomial> bySine = byCosine[0].byPowerOf(sine);
  if (bySine.size() != 2 || byCosine[1].byPowerOf(sine).size() != 1) {
    return std::nullopt;
  }
  return anglesOfLinear(valueOf(bySine[1]), valueOf(byCosine[1]), valueOf(bySine[0]));
}

/// The whole turns to add so as to reach an interval; with symbols, a turn either way.
std::pair<long, long> turnsToReach(const Value& from, const Value& to) {
  if (!from.isNumeric() || !to.isNumeric()) {
    return {-1, 1};
  }
  const auto [low, high] = std::minmax({from.toDouble(), to.toDouble()});
  constexpr double turn = 2 * std::numbers::pi;
  constexpr double margin = 1e-6;
  return {std::lround(std::ceil(low / turn - margin)),
          std::lround(std::floor(high / turn + margin))};
}

} // namespace

std::optional<std::vector<Formula>> trigonometricRoots(const Value& factor, const Value& variable,
                                                       const Value& from, const Value& to) {
  const Fraction fraction(factor);
  const std::vector<Atom> atoms = atomsWith(fraction.numerator(), bareAtom(variable));
  if (!std::ranges::all_of(atoms, &AtomData::isCircular) ||
      compareStructure(atoms.front()->argument(), atoms.back()->argument()) != 0 ||
      atoms.size() > (atoms.front()->kind == atoms.back()->kind ? 1U : 2U)) {
    return std::nullopt;
  }
  const Value& angle = atoms.front()->argument();
  const Value rate = angle / variable;
  const BaseAngles angles =
      rate.dependsOn(variable) ? std::nullopt : anglesOf(fraction.numerator(), angle);
  if (!angles) {
    return std::nullopt;
  }
  constexpr long mostTurns = 200;
  std::vector<Formula> roots;
  for (const Formula& base : *angles) {
    const Value start = base.evaluate();
    const auto [first, last] =
        turnsToReach(approximate(rate * from) - start, approximate(rate * to) - start);
    if (last - first > mostTurns) {
      return std::nullopt;
    }
    for (long turns = first; turns <= last; ++turns) {
      const Formula moved = base + signedLeaf(2 * turns) * piLeaf();
      roots.push_back(moved * Formula(1 / rate));
    }
  }
  return roots;
}

} // namespace intrados::inline algebra
