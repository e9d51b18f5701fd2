#include "solver/model/segments/segment.hpp"

#include "solver/derivation/refusal.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/roots/roots.hpp"

#include <algorithm>

namespace intrados {

Quantity runningX() { return "x"_role.variable(); }

Segment::Segment(Quantity variable, Value from, Value to)
    : variable_(std::move(variable)),
      curve_{variable_.value, std::move(from), std::move(to), {}, {}} {}

void Segment::trace(const Coordinates& running) {
  curve_.x = running.x.evaluate();
  curve_.y = running.y.evaluate();
}

bool Segment::isStraight() const {
  return !derivative(curve_.x, curve_.variable).hasVariables() &&
         !derivative(curve_.y, curve_.variable).hasVariables();
}

Point Segment::pointAt(const Value& parameter) const {
  return {substitute(curve_.x, curve_.variable, parameter),
          substitute(curve_.y, curve_.variable, parameter)};
}

RealFunction Segment::parameterOfX(const Bindings& /*sample*/) const {
  return [](double x) { return x; };
}

std::vector<Value> Segment::levelPoints() const {
  std::vector<Value> points;
  for (const Root& root : rootsBetween(derivative(curve_.y, curve_.variable), curve_.variable,
                                       curve_.from, curve_.to)) {
    points.push_back(root.value);
  }
  return points;
}

Tangent Segment::fromGradient(const OpenStep& step, const Formula& gradient,
                              const Coordinates& at) {
  const Name slope = "slope"_role.sub(at.letter);
  const Quantity tangent = step.define(slope.of(Ratio::Tangent), dim::number, gradient);
  if (tangent.value.isZero()) {
    step.say("section.level"_phrase);
    return {0, 1, Formula(0, dim::angle), tangent};
  }
  if (tangent.value.isNumeric()) {
    const Formula theta = step.define(slope, dim::angle, atan(Formula(tangent.value)));
    return {sin(theta), cos(theta), theta, tangent};
  }
  const Quantity cosine =
      step.define(slope.of(Ratio::Cosine), dim::number, 1 / sqrt(1 + square(tangent)));
  const Quantity sine = step.define(slope.of(Ratio::Sine), dim::number, tangent * cosine);
  return {sine, cosine, atan(Formula(tangent.value)), tangent};
}

Tangent Segment::upright(const OpenStep& step, bool rising) {
  step.say("section.upright"_phrase);
  const Formula quarterTurn(Value::pi() / 2, dim::angle);
  return {rising ? Formula(1) : -Formula(1), 0, rising ? quarterTurn : -quarterTurn};
}

Value alongCurve(const Value& formula, const Curve& curve) {
  // A column is traced by a variable of the same name as the height.
  const Value height = Value::variable("height");
  const Value apart =
      substitute(substitute(formula, Value::variable("y"), height), runningX().value, curve.x);
  Value along = substitute(apart, height, curve.y);
  if (!curve.from.isNumeric() || !curve.to.isNumeric()) {
    return along;
  }
  const auto [low, high] = std::minmax({curve.from.toDouble(), curve.to.toDouble()});
  if (whereRootFails(along, curve.variable, low, high)) {
    throw Refused("formula.negative_root"_phrase);
  }
  if (const Value divisor = denominatorOf(along); divisor.hasVariables() && !divisor.hasSymbols()) {
    if (substitute(divisor, curve.variable, curve.from).isZero() ||
        substitute(divisor, curve.variable, curve.to).isZero() ||
        !rootsBetween(divisor, curve.variable, curve.from, curve.to).empty()) {
      throw Refused("formula.has_pole"_phrase);
    }
  }
  return along;
}

} // namespace intrados
