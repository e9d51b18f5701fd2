#include "lang/lower/comparisons.hpp"

#include "lang/lower/finds.hpp"
#include "lang/lower/presenting/shown_units.hpp"
#include "lang/lower/samples.hpp"
#include "solver/math/order.hpp"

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
  case Word::Unequal:
    return equal == (relation == Word::Equal);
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

/// Both sides are evaluated in numbers, since multiplying out a long formula could take minutes.
bool agreeInSymbols(Variant& variant, const check::Expectation& expectation, const Value& found,
                    const SolvedProblem& solved) {
  const check::Comparison& comparison = expectation.comparison;
  const std::optional<Value> within = variant.valueOf(expectation.tolerance);
  const bool rounded = !found.isExact() || expectation.hasLongDecimals;
  std::optional<Value> earlierMiss;
  for (const Bindings& sample : samplesOf(solved)) {
    const Value expected = variant.evaluateAt(comparison.right, sample);
    const Value miss = precisely(valueAtSample(found, sample)) - expected;
    const double size = expected.isZero() ? variant.analysis().scaleOf(comparison.left.dimension)
                                          : sizeOf(expected);
    double tolerance =
        (rounded || comparison.right.needs.solving() ? roundedAgreement : exactAgreement) * size;
    // A tolerance in numbers allows a difference that is a number, whatever the symbols are.
    const bool isSteady = !earlierMiss || isWithin(miss - *earlierMiss, tolerance);
    if (within && (isSteady || within->hasSymbols() || expectation.toleranceIsPercent)) {
      tolerance += sizeOf(valueAtSample(*within, sample)) *
                   (expectation.toleranceIsPercent ? sizeOf(expected) / 100 : 1);
    }
    if (!isWithin(miss, tolerance)) {
      return false;
    }
    earlierMiss = miss;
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
  const bool isFormula = comparison.relation == Word::Equal &&
                         (comparison.right.needs.symbols || expectation.unitFault) &&
                         !((comparison.right.needs.choices || !variant.known().empty()) &&
                           variant.valueOf(comparison.right).isNumeric());
  Sides sides =
      isFormula ? Sides{variant.valueOf(comparison.left), {}, {}} : sidesOf(variant, expectation);
  const bool inNumbers = !isFormula && sides.found.isNumeric() && sides.expected.isNumeric() &&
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
    passed = agreeInSymbols(variant, expectation, sides.found, solved);
  }
  if (!passed && expectation.unitFault) {
    throw syntax::Rejected(*expectation.unitFault);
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
