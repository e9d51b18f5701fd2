#include "solver/math/functions/arctangent.hpp"

// Every inverse function becomes an arctangent, so that one angle has one form.

#include "solver/math/functions/angles.hpp"
#include "solver/math/functions/rounded.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

#include <cmath>
#include <numbers>

namespace intrados::inline algebra {
namespace {

Value rightAngle() { return Value::pi() / 2; }

/// A rational multiple of π with this tangent, down to thousandths of a degree and sevenths of π.
std::optional<Value> specialAngle(const Value& tangent) {
  if (tangent.isRational()) {
    return tangent == 1 ? std::optional(Value::pi() / 4) : std::nullopt;
  }
  constexpr std::int64_t divisions = 7L * 180'000;
  const double count = std::atan(tangent.toDouble()) / std::numbers::pi * divisions;
  if (std::abs(count - std::round(count)) > 1e-8) {
    return std::nullopt;
  }
  const Value angle = Value::pi() * Value::ratio(std::llround(count), divisions);
  const auto [sine, cosine] = sineCosine(angle);
  return sine == tangent * cosine ? std::optional(angle) : std::nullopt;
}

/// `angle` moved by half turns to where it is proved to lie between −π/2 and π/2.
std::optional<Value> principalValue(const Value& angle) {
  for (const int halfTurns : {0, -1, 1, -2}) {
    Value moved = angle + Value::pi() * halfTurns;
    if (knownSign(rightAngle() - moved) == 1 && knownSign(rightAngle() + moved) == 1) {
      return moved;
    }
  }
  return std::nullopt;
}

/// Undoes ±tan β and ±cot β.
std::optional<Value> undoneTangent(const Value& tangent) {
  for (const Atom& atom : Fraction(tangent).atoms()) {
    if (atom->kind != AtomKind::Cos) {
      continue;
    }
    const Value& angle = atom->argument();
    const Value ratio = tan(angle);
    for (const int side : {1, -1}) {
      if (tangent == side * ratio) {
        return principalValue(side * angle);
      }
      if (tangent * ratio == side) {
        return principalValue(side * (rightAngle() - angle));
      }
    }
  }
  return std::nullopt;
}

Value arctangentAtom(const Value& tangent, const std::optional<SineCosine>& ratios) {
  return valueOf(makeAtom(AtomKind::Atan, ratios
                                              ? std::vector{tangent, ratios->sine, ratios->cosine}
                                              : std::vector{tangent}));
}

/// Of t and 1/t, the atom takes the smaller number or the shorter expression.
bool prefersReciprocal(const Value& tangent) {
  if (tangent.isNumeric()) {
    return compare(tangent, 1) > 0;
  }
  const Value reciprocal = 1 / tangent;
  const std::size_t own = contentsOf(tangent).weight;
  const std::size_t other = contentsOf(reciprocal).weight;
  return own != other ? other < own : compareStructure(reciprocal, tangent) < 0;
}

} // namespace

Value arctangent(const Value& value, std::optional<SineCosine> ratios) {
  Value tangent = fitForArgument(value);
  if (auto rounded = mapRounded(tangent, std::atan, mpfr_atan)) {
    return *rounded;
  }
  if (tangent.isZero()) {
    return {};
  }
  const auto proved = tangent.hasVariables() ? std::nullopt : knownSign(tangent);
  const int side = proved.value_or(Fraction(tangent).numerator().leading().sign());
  tangent *= side;
  if (ratios) {
    ratios->sine *= side;
  }
  auto known = tangent.isNumeric() ? specialAngle(tangent) : std::nullopt;
  known = known ? known : undoneTangent(tangent);
  if (known) {
    return side * *known;
  }
  if (!proved || !prefersReciprocal(tangent)) {
    return side * arctangentAtom(tangent, ratios);
  }
  if (!ratios) {
    return side * (rightAngle() - arctangentAtom(1 / tangent, ratios));
  }
  std::swap(ratios->sine, ratios->cosine);
  return side * (rightAngle() - arctangentAtom(ratios->sine / ratios->cosine, ratios));
}

Value angleWith(const SineCosine& ratios) {
  if (ratios.cosine.isZero()) {
    return roundedTo(sign(ratios.sine) * rightAngle(), precisionOf(ratios.cosine));
  }
  return arctangent(ratios.sine / ratios.cosine, ratios);
}

} // namespace intrados::inline algebra
