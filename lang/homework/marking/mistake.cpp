#include "lang/homework/marking/mistake.hpp"

#include "solver/derivation/roles.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <array>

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

bool swapsSupports(const Attempt& attempt, Rework& rework) {
  const Comparison& comparison = rework.comparison();
  if (const auto other = atOtherSupport(attempt.result->quantity, comparison)) {
    return comparison.equals(attempt, other->value);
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
  if (slips.empty() || rework.reachesWith(attempt, slips)) {
    return !slips.empty();
  }
  // The swap may have come after the thrust was rightly found.
  const auto thrust = rework.lineIndex().named("thrust"_role);
  if (thrust) {
    slips.push_back({*thrust, thrust->value});
  }
  return thrust && rework.reachesWith(attempt, std::move(slips));
}

bool isRightTimes(const Value& factor, const Attempt& attempt, const Rework& rework) {
  return rework.comparison().equals(attempt, attempt.result->quantity.value * factor);
}

bool isAngleTimes(const Value& factor, const Attempt& attempt, const Rework& rework) {
  const Dimension dimension = attempt.result->quantity.dimension;
  return (dimension == dim::angle || dimension == dim::radians) &&
         isRightTimes(factor, attempt, rework);
}

/// Whether the result's own line gives the attempt, with other values put into it.
bool lineGives(const Attempt& attempt, const Rework& rework,
               const std::function<LeafValue(const Formula&)>& misread) {
  const Line* line = rework.lineIndex().lineOf(attempt.result->quantity);
  return line != nullptr &&
         rework.comparison().equals(attempt, evaluateWith(line->formula, misread(line->formula)));
}

bool isThrust(const Name& name) {
  return name.isIn(Case::Actual) && ("thrust"_role.isOf(name) || "tie_force"_role.isOf(name));
}

bool leavesOutThrust(const Attempt& attempt, Rework& rework) {
  if (!attempt.result->quantity.dimension.matches(dim::moment)) {
    return false;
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
  return lineGives(attempt, rework, withoutThrust) || rework.reachesWith(attempt, slips);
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

bool scalesAngles(const Value& factor, const Attempt& attempt, Rework& rework) {
  if (!attempt.result->quantity.value.isNumeric()) {
    return false;
  }
  const auto misread = [&](const Formula& formula) { return withAnglesScaled(formula, factor); };
  if (lineGives(attempt, rework, misread)) {
    return true;
  }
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
  return rework.reachesWith(attempt, std::move(slips));
}

bool leadsTo(Mistake mistake, const Attempt& attempt, Rework& rework) {
  constexpr int thousand = 1000;
  switch (mistake) {
  case Mistake::SupportsSwapped:
    return swapsSupports(attempt, rework);
  case Mistake::SignFlipped:
    return isRightTimes(-1, attempt, rework);
  case Mistake::ThousandTimesTooLarge:
    return isRightTimes(thousand, attempt, rework);
  case Mistake::ThousandTimesTooSmall:
    return isRightTimes(Value::ratio(1, thousand), attempt, rework);
  case Mistake::RadiansAsDegrees:
    return isAngleTimes(radiansPerDegree(), attempt, rework);
  case Mistake::DegreesAsRadians:
    return isAngleTimes(1 / radiansPerDegree(), attempt, rework);
  case Mistake::ThrustLeftOut:
    return leavesOutThrust(attempt, rework);
  case Mistake::CircleAsParabola:
    return rework.reachesAsParabola(attempt);
  case Mistake::CalculatorMode:
    return scalesAngles(1 / radiansPerDegree(), attempt, rework) ||
           scalesAngles(radiansPerDegree(), attempt, rework);
  }
  return false;
}

} // namespace

bool isAtSupport(const Quantity& quantity) {
  return isReaction(quantity.name) && !quantity.name.place().empty();
}

std::optional<Mistake> mistakeBehind(const Attempt& attempt, Rework& rework) {
  for (const Mistake mistake :
       {Mistake::SignFlipped, Mistake::ThousandTimesTooLarge, Mistake::ThousandTimesTooSmall,
        Mistake::RadiansAsDegrees, Mistake::DegreesAsRadians, Mistake::ThrustLeftOut,
        Mistake::CircleAsParabola, Mistake::SupportsSwapped, Mistake::CalculatorMode}) {
    try {
      if (leadsTo(mistake, attempt, rework)) {
        return mistake;
      }
    } catch (const MathError&) {
      continue; // That slip leads to no value at all.
    }
  }
  return std::nullopt;
}

} // namespace intrados::homework
