#include "lang/homework/marking/mistake.hpp"

#include "solver/derivation/roles.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados::homework {
namespace {

using LeafValue = std::function<Value(const Quantity&)>;

Value radiansPerDegree() { return approximate(Value::pi() / 180); }

std::optional<Quantity> atOtherSupport(const Quantity& quantity, const Comparison& comparison) {
  if (!isAtSupport(quantity)) {
    return std::nullopt;
  }
  const Name name = quantity.name.movedTo(quantity.name.place() == "A" ? "B" : "A");
  for (const lower::Result& result : comparison.solved().results) {
    if (result.quantity.name == name) {
      return result.quantity;
    }
  }
  return comparison.lineIndex().named(name);
}

using Values = std::vector<SlipValue>;

Values together(Values first, const Values& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Values withSupportsSwapped(const lower::Result& result, Rework& rework) {
  const Comparison& comparison = rework.comparison();
  if (const auto other = atOtherSupport(result.quantity, comparison)) {
    return {{other->value}};
  }
  std::vector<Slip> slips;
  for (const Name& name : {"vertical"_role.sub("A"), "vertical"_role.sub("B"),
                           "thrust"_role.sub("A"), "thrust"_role.sub("B")}) {
    const auto reaction = rework.lineIndex().named(name);
    const auto other = reaction ? atOtherSupport(*reaction, comparison) : std::nullopt;
    if (other && other->value != reaction->value) {
      slips.push_back({*reaction, other->value});
    }
  }
  Values values = rework.valuesWith(result, slips);
  // The swap may have come after the thrust was rightly found.
  if (const auto thrust = rework.lineIndex().named("thrust"_role); thrust && !slips.empty()) {
    slips.push_back({*thrust, thrust->value});
    return together(std::move(values), rework.valuesWith(result, std::move(slips)));
  }
  return values;
}

bool isAngle(const lower::Result& result) {
  return result.quantity.dimension == dim::angle || result.quantity.dimension == dim::radians;
}

/// What the result's own line gives, with other values put into it.
Values ofOwnLine(const lower::Result& result, const Rework& rework,
                 const std::function<LeafValue(const Formula&)>& misread) {
  const Line* line = rework.lineIndex().lineOf(result.quantity);
  return line == nullptr ? Values() : Values{{evaluateWith(line->formula, misread(line->formula))}};
}

bool isThrust(const Name& name) {
  return name.isIn(Case::Actual) && ("thrust"_role.isOf(name) || "tie_force"_role.isOf(name));
}

Values withThrustLeftOut(const lower::Result& result, Rework& rework) {
  if (!result.quantity.dimension.matches(dim::moment)) {
    return {};
  }
  const auto withoutThrust = [](const Formula& /*formula*/) -> LeafValue {
    return [](const Quantity& leaf) { return isThrust(leaf.name) ? Value(0) : leaf.value; };
  };
  std::vector<Slip> slips;
  for (const Line* line : rework.lineIndex().lines()) {
    if (isThrust(line->result.name) && line->result.dimension == dim::force) {
      slips.push_back({line->result, 0});
    }
  }
  return together(ofOwnLine(result, rework, withoutThrust), rework.valuesWith(result, slips));
}

/// What a calculator makes of a formula's angles when it takes each for `factor` times as much.
LeafValue withAnglesScaled(const Formula& formula, const Value& factor) {
  std::optional<Value> sine;
  std::optional<Value> cosine;
  evaluateWith(formula, [&](const Quantity& leaf) {
    sine = leaf.name.ratio() == Ratio::Sine ? leaf.value : sine;
    cosine = leaf.name.ratio() == Ratio::Cosine ? leaf.value : cosine;
    return leaf.value;
  });
  return [=](const Quantity& leaf) {
    const bool isSine = leaf.name.ratio() == Ratio::Sine;
    if (!isSine && leaf.name.ratio() != Ratio::Cosine) {
      return leaf.dimension == dim::angle ? approximate(leaf.value) * factor : leaf.value;
    }
    const Value angle = sine && cosine ? atan2(approximate(*sine), approximate(*cosine))
                        : isSine       ? asin(approximate(*sine))
                                       : acos(approximate(*cosine));
    return isSine ? sin(angle * factor) : cos(angle * factor);
  };
}

Values inWrongMode(const Value& factor, const lower::Result& result, Rework& rework) {
  if (!result.quantity.value.isNumeric() || isAngle(result)) {
    return {};
  }
  const auto misread = [&](const Formula& formula) { return withAnglesScaled(formula, factor); };
  // The angle may have been used further back, as in the components of an inclined load.
  std::vector<Slip> slips;
  for (const Line* line : rework.lineIndex().lines()) {
    if (line->result.value.isNumeric() && line->result.dimension != dim::angle) {
      Value wrong = evaluateWith(line->formula, misread(line->formula));
      if (wrong != line->result.value) {
        slips.push_back({line->result, std::move(wrong)});
      }
    }
  }
  return together(ofOwnLine(result, rework, misread), rework.valuesWith(result, std::move(slips)));
}

/// The last figure of an angle in degrees then counts as radians, and moves its sine 57 times as
/// far.
Values withDegreesTakenForRadians(const lower::Result& result, Rework& rework) {
  const Value factor = 1 / radiansPerDegree();
  const double twoRoundings = std::pow(10, 1 - rework.comparison().figures());
  Values values = inWrongMode(factor, result, rework);
  const Values moved = inWrongMode(factor * Value::inexact(1 + twoRoundings), result, rework);
  for (std::size_t index = 0; index < values.size() && moved.size() == values.size(); ++index) {
    values[index].reach += std::abs((moved[index].value - values[index].value).toDouble());
  }
  return values;
}

/// All that a slip can make of a result; nothing where it does not apply.
Values valuesAfter(Mistake mistake, const lower::Result& result, Rework& rework) try {
  constexpr int thousand = 1000;
  const Value& right = result.quantity.value;
  switch (mistake) {
  case Mistake::SupportsSwapped:
    return withSupportsSwapped(result, rework);
  case Mistake::SignFlipped:
    return {{-right}};
  case Mistake::ThousandTimesTooLarge:
    return {{right * thousand}};
  case Mistake::ThousandTimesTooSmall:
    return {{right / thousand}};
  case Mistake::RadiansAsDegrees:
    return isAngle(result) ? Values{{right * radiansPerDegree()}} : Values();
  case Mistake::DegreesAsRadians:
    return isAngle(result) ? Values{{right / radiansPerDegree()}} : Values();
  case Mistake::ThrustLeftOut:
    return withThrustLeftOut(result, rework);
  case Mistake::CircleAsParabola:
    return rework.valuesAsParabola(result);
  case Mistake::CalculatorMode:
    return together(withDegreesTakenForRadians(result, rework),
                    inWrongMode(radiansPerDegree(), result, rework));
  }
  return {};
} catch (const MathError&) {
  return {}; // That slip leads to no value at all.
}

/// As against one that is made in writing a single answer down.
bool runsThroughWorking(Mistake mistake) {
  return mistake == Mistake::ThrustLeftOut || mistake == Mistake::CircleAsParabola ||
         mistake == Mistake::SupportsSwapped || mistake == Mistake::CalculatorMode;
}

bool isSound(const Attempt& attempt, const Comparison& comparison) {
  return comparison.isRight(attempt) || comparison.isWithinRounding(attempt, comparison.figures());
}

/// Within so many times the reach of a slip's own rounding.
bool isNear(const Values& values, const Attempt& attempt, double reaches) {
  return attempt.isNumber() && std::ranges::any_of(values, [&](const SlipValue& slip) {
           return slip.value.isNumeric() && slip.value != attempt.result->quantity.value &&
                  std::abs((*attempt.value - slip.value).toDouble()) <= reaches * slip.reach;
         });
}

bool roundsToAny(const Values& values, const Attempt& attempt, const Comparison& comparison) {
  return std::ranges::any_of(
      values, [&](const SlipValue& slip) { return comparison.roundsTo(attempt, slip.value); });
}

/// The rounding of a slip never takes in an answer that sound work can give.
bool isAmong(const Values& values, const Attempt& attempt, const Comparison& comparison) {
  return roundsToAny(values, attempt, comparison) ||
         (isNear(values, attempt, 1) && !isSound(attempt, comparison));
}

/// An answer speaks against a slip that would have changed it, if it is right all the same; or if
/// it is a reaction, and not the other support's.
bool speaksAgainst(Mistake mistake, const Attempt& other, Rework& rework) {
  const Comparison& comparison = rework.comparison();
  const Values values = valuesAfter(mistake, *other.result, rework);
  return !values.empty() && !roundsToAny(values, other, comparison) && !isNear(values, other, 1) &&
         (isSound(other, comparison) ||
          (mistake == Mistake::SupportsSwapped && isAtSupport(other.result->quantity))) &&
         std::ranges::count(values, other.result->quantity.value, &SlipValue::value) == 0;
}

/// An answer speaks for a slip that gives it, if sound work cannot, even with a figure too few.
bool speaksFor(Mistake mistake, const Attempt& other, Rework& rework) {
  const Comparison& comparison = rework.comparison();
  return !comparison.isRight(other) &&
         !comparison.isWithinRounding(other, comparison.figures() - 1) &&
         isAmong(valuesAfter(mistake, *other.result, rework), other, comparison);
}

} // namespace

bool isAtSupport(const Quantity& quantity) {
  return isReaction(quantity.name) && !quantity.name.place().empty();
}

Diagnosis diagnose(const Attempt& attempt, std::span<const Attempt> all, Rework& rework) {
  constexpr double withFigureTooFew = 10;
  const Comparison& comparison = rework.comparison();
  const auto anyOther = [&](auto speaks, Mistake mistake) {
    return runsThroughWorking(mistake) && std::ranges::any_of(all, [&](const Attempt& other) {
             return other.result != attempt.result && speaks(mistake, other, rework);
           });
  };
  Diagnosis diagnosis;
  for (const Mistake mistake : everyMistake) {
    const Values values = valuesAfter(mistake, *attempt.result, rework);
    const bool fits = isAmong(values, attempt, comparison);
    diagnosis.fitsSlip = diagnosis.fitsSlip || fits;
    const bool mayFit =
        fits || (isNear(values, attempt, withFigureTooFew) && !isSound(attempt, comparison));
    if (!mayFit || anyOther(speaksAgainst, mistake)) {
      continue;
    }
    if (anyOther(speaksFor, mistake)) {
      return {mistake, true};
    }
    const bool isFaint = !roundsToAny(values, attempt, comparison);
    // The wrong mode reaches so far that by itself it would take in work with a figure too few.
    const bool isChance = isFaint && mistake == Mistake::CalculatorMode &&
                          comparison.isWithinRounding(attempt, comparison.figures() - 1);
    if (fits && !isChance && !diagnosis.named) {
      diagnosis.named = mistake;
      diagnosis.isFaint = isFaint;
    }
  }
  return diagnosis;
}

double distanceToSlip(const lower::Result& result, Rework& rework) {
  double nearest = HUGE_VAL;
  for (const Mistake mistake : everyMistake) {
    for (const auto& [value, reach] : valuesAfter(mistake, result, rework)) {
      if (value.isNumeric() && value != result.quantity.value) {
        nearest = std::min(nearest, std::abs((value - result.quantity.value).toDouble()));
      }
    }
  }
  return nearest;
}

Phrase phraseFor(Mistake mistake) {
  switch (mistake) {
  case Mistake::SupportsSwapped:
    return "slip.supports_swapped"_phrase;
  case Mistake::SignFlipped:
    return "slip.sign"_phrase;
  case Mistake::ThousandTimesTooLarge:
    return "slip.too_large"_phrase;
  case Mistake::ThousandTimesTooSmall:
    return "slip.too_small"_phrase;
  case Mistake::RadiansAsDegrees:
    return "slip.radians_as_degrees"_phrase;
  case Mistake::DegreesAsRadians:
    return "slip.degrees_as_radians"_phrase;
  case Mistake::ThrustLeftOut:
    return "slip.thrust_left_out"_phrase;
  case Mistake::CircleAsParabola:
    return "slip.circle_as_parabola"_phrase;
  case Mistake::CalculatorMode:
    return "slip.calculator_mode"_phrase;
  }
  return {};
}

} // namespace intrados::homework
