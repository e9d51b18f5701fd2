#include "lang/lower/comparisons.hpp"

#include "lang/lower/finds.hpp"
#include "lang/lower/presenting/shown_units.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/sampling.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::lower {

using syntax::Word;

namespace {

/// The fraction of a problem's scale within which two numbers are equal.
constexpr double agreement = 1e-9;

double sizeOf(const Value& number) { return std::abs(number.toDouble()); }

/// The slack lets a result that lies just on the limit, as 0.125 does for 0.13, count as inside.
bool isWithin(const Value& difference, double tolerance) {
  return sizeOf(difference) <= tolerance * (1 + agreement);
}

bool isOrdered(const Value& left, Word relation, const Value& right) {
  const Value difference = withRigidityResolved(left - right);
  const bool equal = difference.isZero() || left == right;
  switch (relation) {
  case Word::Equal:
    return equal;
  case Word::Unequal:
    return !equal;
  case Word::Less:
  case Word::AtMost:
    return equal ? relation == Word::AtMost : sign(difference) < 0;
  case Word::Greater:
  case Word::AtLeast:
    return equal ? relation == Word::AtLeast : sign(difference) > 0;
  default:
    throw std::logic_error("not a relation");
  }
}

struct Sides {
  Value found;
  Value expected;
  /// None for an equality.
  std::optional<Value> tolerance;
};

/// Numbers for every symbol in the sides, unlike in each round, that keep to the assumptions.
Bindings sampleFor(const Sides& sides, const SolvedProblem& solved, std::int64_t round) {
  Bindings sample = solved.derivation.sample;
  for (const Value& value : {sides.found, sides.expected, sides.tolerance.value_or(0)}) {
    for (const std::string& symbol : value.symbols()) {
      sample.try_emplace(symbol, 1);
    }
  }
  std::int64_t place = 0;
  for (auto& entry : sample) {
    entry.second *= Value::ratio(89 + (round * ++place * 7) % 23, 97);
  }
  sample = sampleSatisfying(solved.positives, sample).value_or(sample);
  if (sample.contains("EI") && (sample.contains("E") || sample.contains("I"))) {
    sample["EI"] =
        sample.try_emplace("E", 1).first->second * sample.try_emplace("I", 1).first->second;
  }
  return sample;
}

/// An identity between exact values is decided exactly. Only a tolerance, or a coefficient that
/// came from quadrature, has to be tried with numbers.
bool agreeInSymbols(const Sides& sides, const SolvedProblem& solved, double scale) {
  if (isOrdered(sides.found, Word::Equal, sides.expected)) {
    return true;
  }
  const bool tolerant = sides.tolerance && (sides.tolerance->hasSymbols() ||
                                            (sides.found - sides.expected).isNumeric());
  if (!tolerant && sides.found.isExact() && sides.expected.isExact()) {
    return false;
  }
  constexpr std::int64_t rounds = 5;
  for (std::int64_t round = 1; round <= rounds; ++round) {
    const Bindings sample = sampleFor(sides, solved, round);
    const Value expected = substitute(sides.expected, sample);
    const double tolerance = tolerant ? sizeOf(substitute(*sides.tolerance, sample))
                                      : agreement * (expected.isZero() ? scale : sizeOf(expected));
    if (!isWithin(substitute(sides.found, sample) - expected, tolerance)) {
      return false;
    }
  }
  return true;
}

Sides sidesOf(Variant& variant, const check::Expectation& expectation) {
  Sides sides{variant.valueOf(expectation.comparison.left),
              variant.valueOf(expectation.comparison.right),
              variant.valueOf(expectation.tolerance)};
  if (sides.tolerance && knownSign(*sides.tolerance) == -1) {
    syntax::reject(expectation.tolerance->span, "a tolerance cannot be negative",
                   "remove the sign");
  }
  if (expectation.toleranceIsPercent) {
    const Value share = *sides.tolerance / 100 * sides.expected;
    sides.tolerance = knownSign(share) == -1 ? -share : share;
  }
  return sides;
}

} // namespace

ExpectOutcome outcomeOf(Variant& variant, const check::Expectation& expectation,
                        const SolvedProblem& solved) {
  const check::Comparison& comparison = expectation.comparison;
  const Dimension dimension = comparison.left.dimension;
  Sides sides = sidesOf(variant, expectation);
  const bool inNumbers = sides.found.isNumeric() && sides.expected.isNumeric() &&
                         sides.tolerance.value_or(0).isNumeric();
  const auto scale = [&] { return variant.analysis().scaleOf(dimension); };

  bool passed = false;
  if (comparison.relation != Word::Equal) {
    passed = isOrdered(sides.found, comparison.relation, sides.expected);
  } else if (inNumbers) {
    if (sides.tolerance.value_or(0).isZero()) {
      sides.tolerance = Value::inexact(agreement * std::max(scale(), sizeOf(sides.expected)));
    }
    passed = isWithin(sides.found - sides.expected, sizeOf(*sides.tolerance));
  } else {
    passed = agreeInSymbols(sides, solved, scale());
  }

  const check::WorkingUnits& units = variant.units();
  const check::Unit unit =
      inNumbers
          ? shownIn(variant, {{}, sides.found, dimension}, unitAsWritten(comparison.right)).unit
          : check::Unit{"", units.factorOf(dimension), dimension};
  const Value tolerance =
      inNumbers || expectation.toleranceIsPercent ? sides.tolerance.value_or(0) : 0;
  return {comparison.span,
          std::string(expectation.text.text()),
          std::string(comparison.left.span.text()),
          units.inUnit(sides.expected, unit),
          units.inUnit(sides.found, unit),
          units.inUnit(tolerance, unit),
          unit,
          passed};
}

bool holds(Variant& variant, const check::Comparison& comparison) {
  const Value left = variant.valueOf(comparison.left);
  return isOrdered(left, comparison.relation, variant.valueOf(comparison.right));
}

} // namespace intrados::lower
