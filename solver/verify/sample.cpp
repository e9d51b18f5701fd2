#include "solver/verify/sample.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/sampling.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// `serial` keeps symbols of one dimension apart, so that no coincidence hides a fault.
Value typicalValue(Dimension dimension, const Value& span, int serial) {
  const Value spread = 1 + Value::ratio(serial % 7, 9);
  if (dimension.angle != 0) {
    return spread / 2;
  }
  if (dimension == dim::length) {
    return span * spread * Value::ratio(3, 14);
  }
  if (dimension == dim::number) {
    return spread / 4;
  }
  if (dimension == dim::stress || dimension == dim::rigidity) {
    return spread * 20'000'000;
  }
  if (dimension == dim::area || dimension == dim::secondMoment) {
    return spread / 10;
  }
  return dimension.temperature < 0 ? spread / 100'000 : 10 * spread;
}

/// Binds the one unbound symbol of a dimension that is a multiple of it, to give it this size.
void prefer(Bindings& bindings, const std::optional<Value>& dimension, const Value& size) {
  if (!dimension || dimension->symbols().size() != 1) {
    return;
  }
  const std::string name = dimension->symbols()[0];
  if (const Value factor = *dimension / Value::symbol(name);
      factor.isRational() && sign(factor) > 0) {
    bindings.emplace(name, size / factor);
  }
}

/// A span that is a symbol must still have room for the loads, and suit the rise.
Value spanToSuit(const Problem& problem) {
  const Shape& shape = problem.shape;
  Value span = 0;
  const auto allow = [&](const Value& length) {
    span = length.isRational() && compare(length, span) > 0 ? length : span;
  };
  for (const auto& rise : {shape.rise, shape.riseFromA, shape.riseFromB}) {
    allow(4 * rise.value_or(0));
  }
  for (const AppliedLoad& applied : problem.loads) {
    std::visit(
        [&](const auto& load) {
          if constexpr (requires { load.at; }) {
            allow(load.at.value * Value::ratio(13, 10));
          } else {
            allow(load.range.to.value * Value::ratio(13, 10));
          }
        },
        applied.load);
  }
  return span.isZero() ? 20 : span;
}

bool namesInLoad(const Problem& problem, const Value& symbol) {
  return std::ranges::any_of(problem.loads, [&](const AppliedLoad& applied) {
    const auto* spread = std::get_if<DistributedLoad>(&applied.load);
    return spread != nullptr && spread->start.hasVariables() && spread->start.dependsOn(symbol);
  });
}

/// A thrust of this size gives a shape an ordinary depth.
Value roughWeight(const Problem& problem, const Value& span, const Bindings& sample) {
  Value weight;
  for (const AppliedLoad& applied : problem.loads) {
    Value force;
    if (const auto* point = std::get_if<PointLoad>(&applied.load)) {
      force = point->force;
    } else if (const auto* spread = std::get_if<DistributedLoad>(&applied.load)) {
      force = (spread->start + spread->end.value_or(spread->start)) * span / 2;
    }
    ifWithinReach([&] {
      force = substitute(force, Value::variable("x"), span / 3);
      force = substitute(substitute(force, Value::variable("y"), 0), sample);
      weight += force.isNumeric() ? std::llround(std::ceil(std::abs(force.toDouble()) * 1000)) : 0;
    });
  }
  return weight.isZero() ? 10 : weight / 1000;
}

} // namespace

Bindings plausibleSample(const Problem& problem) {
  Bindings preferred;
  const Shape& shape = problem.shape;
  std::optional<Value> width = shape.span;
  if (!shape.through.empty() || !shape.legs.empty()) {
    width = shape.legs.empty() ? shape.through.back().x : shape.legs.back().to.x;
  }
  for (const StatedJoint& joint : shape.joints) {
    width = joint.name == "B" ? joint.at.x : width;
  }
  const Value span = width && width->isRational() ? *width : spanToSuit(problem);
  prefer(preferred, width, span);
  prefer(preferred, shape.rise, span / 4);
  prefer(preferred, shape.crownAt, span * Value::ratio(3, 5));
  prefer(preferred, shape.riseFromA, span * Value::ratio(9, 32));
  prefer(preferred, shape.riseFromB, span / 8);
  prefer(preferred, shape.radius, span * Value::ratio(5, 8));
  prefer(preferred, shape.angle, Value::ratio(7, 4));
  for (const Settlement& settlement : problem.settlements) {
    for (const Value& movement :
         {settlement.right, -settlement.right, settlement.up, -settlement.up}) {
      prefer(preferred, movement, span / 2000);
    }
  }
  if (problem.rib) {
    prefer(preferred, problem.rib->depth, span / 25);
    prefer(preferred, problem.rib->breadth, span / 70);
  }
  for (const EndChange& end : problem.ends) {
    for (const auto& spring : {end.sidewaysSpring, end.verticalSpring, end.turningSpring}) {
      prefer(preferred, spring, 30'000);
    }
  }
  // EA has the dimension of a force, but is thousands of times any load.
  if (problem.tie) {
    prefer(preferred, problem.tie->stiffness, 300'000);
  }
  if (problem.slidingB) {
    prefer(preferred, problem.slidingB->stiffness, 30'000);
  }
  int serial = 0;
  for (const Quantity& symbol : problem.symbols) {
    // A weight of fill has the dimension of a modulus, but the size of a load.
    const bool isFill = symbol.dimension == dim::stress && namesInLoad(problem, symbol.value);
    preferred.emplace(symbol.name.identifier,
                      typicalValue(isFill ? dim::force : symbol.dimension, span, serial++));
  }
  if (const auto thrust = shape.thrust.value_or(0).symbolName();
      thrust && shape.thrust->hasSymbols()) {
    preferred[*thrust] = roughWeight(problem, span, preferred);
  }
  auto sample =
      problem.positives.empty() ? preferred : sampleSatisfying(problem.positives, preferred);
  if (!sample) {
    throw Refused("assume.contradiction"_phrase, problem.origin);
  }
  // What stands for a stiffness that the problem leaves out, primed if the user has its letter.
  for (const std::string prime : {"", "_prime"}) {
    sample->emplace("EI" + prime, 2'000'000);
    sample->emplace("EA" + prime, 400'000);
    sample->emplace("E" + prime, 20'000'000);
    sample->emplace("I" + prime, Value::ratio(1, 10));
  }
  return *sample;
}

} // namespace intrados
