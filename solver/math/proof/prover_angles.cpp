// The part of the Prover that knows where sines and cosines rise and fall.

#include "solver/math/functions/angles.hpp"
#include "solver/math/functions/replacement.hpp"
#include "solver/math/proof/prover.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

std::vector<Atom> unknownAtomsOf(const Polynomial& sum) {
  std::vector<Atom> atoms = sum.atoms();
  std::erase_if(atoms, [](const Atom& atom) { return atom->isNumeric(); });
  return atoms;
}

bool isArctangent(const Atom& atom) { return atom->kind == AtomKind::Atan; }

bool isCircularAtom(const Atom& atom) { return atom->isCircular(); }

} // namespace

Prover::Sign Prover::ofCircular(const Atom& atom) {
  const Value pi = Value::pi();
  const Value angle = atom->argument() + (atom->kind == AtomKind::Cos ? pi / 2 : Value());
  for (const int halfTurns : {0, 1, -1}) {
    if (isBetween(angle, pi * halfTurns, pi * (halfTurns + 1))) {
      return halfTurns == 0 ? 1 : -1;
    }
  }
  return std::nullopt;
}

/// A sum of angles that lies within half a turn of zero has the sign of its sine.
Prover::Sign Prover::byComparingAngles(const Polynomial& sum) {
  const std::vector<Atom> atoms = unknownAtomsOf(sum);
  const auto first = std::ranges::find_if(atoms, isArctangent);
  if (first == atoms.end()) {
    return std::nullopt;
  }
  const std::vector<Polynomial> by = sum.byPowerOf(*first);
  if (by.size() != 2) {
    return std::nullopt;
  }
  const Sign scale = ofPolynomial(by[1]);
  const Value angle = valueOf(sum, by[1]);
  const Value other = valueOf(*first) - angle;
  const Value quarter = Value::pi() / 2;
  if (!scale || !Fraction(angle).isPolynomial()) {
    return std::nullopt;
  }
  const auto isWithin = [&](const Value& value, const Value& bound) {
    return byLinearFacts(Fraction(bound - value).numerator()) == 1 &&
           byLinearFacts(Fraction(bound + value).numerator()) == 1;
  };
  Sign sign;
  if (isWithin(other, quarter)) {
    sign = signOf(sineCosineOfArctangent(*first).sine - sin(other));
  }
  if (!sign && isWithin(other - quarter, quarter) && ofFactor(valueOf(*first)) == 1) {
    sign = signOf(cos(other) - sineCosineOfArctangent(*first).cosine);
  }
  if (!sign && isWithin(angle, Value::pi())) {
    sign = signOf(sin(angle));
  }
  return sign ? Sign(*sign * *scale) : std::nullopt;
}

/// Compares β with acos c for the sign of cos β − c, and likewise for a sine.
Prover::Sign Prover::byInvertingRatio(const Polynomial& sum) {
  const std::vector<Atom> atoms = unknownAtomsOf(sum);
  if (atoms.size() != 1 || !atoms.front()->isCircular()) {
    return std::nullopt;
  }
  const std::vector<Polynomial> by = sum.byPowerOf(atoms.front());
  const Sign scale = ofPolynomial(by.back());
  if (by.size() != 2 || !scale) {
    return std::nullopt;
  }
  const Value level = -valueOf(by[0], by[1]);
  const Value& angle = atoms.front()->argument();
  const Value quarter = Value::pi() / 2;
  // Either function is the sine of `shifted`, which exceeds the level on one stretch of each turn.
  const Value shifted = atoms.front()->kind == AtomKind::Sin ? angle : quarter - angle;
  const Value crossing = asin(level);
  if (isBetween(shifted, crossing, Value::pi() - crossing)) {
    return scale;
  }
  if (isBetween(shifted, -Value::pi() - crossing, crossing) ||
      isBetween(shifted, Value::pi() - crossing, 2 * Value::pi() + crossing)) {
    return -*scale;
  }
  return std::nullopt;
}

/// Makes sines and cosines rational in t = tan(β/2), with t ranging as β is proved to.
Prover::Sign Prover::byHalfAngle(const Polynomial& sum) {
  const std::vector<Atom> atoms = unknownAtomsOf(sum);
  const auto first = std::ranges::find_if(atoms, isCircularAtom);
  if (first == atoms.end()) {
    return std::nullopt;
  }
  const Value& angle = (*first)->argument();
  const std::string name = "#t" + std::to_string(depth_);
  const Value slack = Value::symbol(name);
  const Value pi = Value::pi();
  Value t = Value::variable(name);
  if (isBetween(angle, 0, pi / 4)) {
    t = (sqrt(Value(2)) - 1) / (1 + slack);
  } else if (isBetween(angle, 0, pi / 2)) {
    t = 1 / (1 + slack);
  } else if (isBetween(angle, pi / 2, pi)) {
    t = 1 + slack;
  } else if (isBetween(angle, 0, pi)) {
    t = slack;
  }
  return signOf(
      replaceAtoms(valueOf(sum), {{makeAtom(AtomKind::Sin, {angle}), 2 * t / (1 + t * t)},
                                  {makeAtom(AtomKind::Cos, {angle}), (1 - t * t) / (1 + t * t)}}));
}

} // namespace intrados::inline algebra
