// A level cable of given length, worked as books do.

#include "lang/lower/unknowns/unknowns.hpp"

#include "solver/derivation/iteration.hpp"
#include "solver/methods/funicular/cable_shape.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::lower {

namespace {

/// The weight for each length of a cable that carries nothing else.
std::optional<Value> ownWeight(const Problem& stated) {
  const auto* load =
      stated.loads.size() == 1 ? std::get_if<DistributedLoad>(&stated.loads.front().load) : nullptr;
  const bool isPlain = load != nullptr && load->alongAxis && !load->end && !load->total &&
                       load->start.isNumeric() && load->range.kind == Range::Kind::Whole &&
                       load->direction == Direction::Down;
  return isPlain ? std::optional(load->start) : std::nullopt;
}

Value sagOfParabola(const Quantity& span, const Quantity& length, const OpenStep& step) {
  step.say("given.sag_estimate"_phrase);
  step.define("sag"_role.in(Case::Compared), dim::length, sqrt(3 * span * (length - span) / 8));
  step.say("given.sag_exact"_phrase);
  step.add(Equation{
      Formula::symbol(length),
      lengthOfParabola(Formula::symbol(span), step.unknown("end_gradient"_role, dim::number)),
      {}});
  return sagForLength(span, length, "sag"_role, step).value;
}

void showPullOfCatenary(const Quantity& span, const Quantity& length, const Quantity& weight,
                        const Value& pull, const OpenStep& step) {
  const Formula unknown = step.unknown("catenary_length"_role, dim::length);
  step.say("given.catenary_length"_phrase);
  step.add(Equation{length, 2 * unknown * sinh(span / (2 * unknown)), {}});
  step.say("given.catenary_estimate"_phrase);
  step.define("catenary_length"_role.in(Case::Compared), dim::length,
              sqrt(pow(Formula(span), Formula(3)) / (24 * (length - span))));
  const RealFunction miss = [run = span.value.toDouble(),
                             wanted = length.value.toDouble()](double trial) {
    return (2 * trial * std::sinh(run / (2 * trial))) - wanted;
  };
  const Quantity found =
      showSecant(miss, {"catenary_length"_role, pull / weight.value, dim::length}, length, step);
  step.define("thrust"_role, dim::force, weight * found, Sense::Tension);
}

} // namespace

void Unknowns::startFromLength(Problem& stated) {
  const check::Comparison& given = description_.givens.front();
  const check::QueryTerm* asked = check::queryOf(given.left);
  Shape& shape = stated.shape;
  const std::optional<Value> weight = ownWeight(stated);
  if (given.isOptimum() || unknowns_.size() > 1 || hasOtherSymbols() || asked == nullptr ||
      asked->effect.scalar != Scalar::ArcLength || given.right.needs.solving() ||
      given.right.needs.symbols || description_.unknowns.front().span != description_.structure ||
      shape.kind != ShapeKind::Cable || !shape.thrust || shape.levelOfB || stated.temperatureRise ||
      !stated.settlements.empty() ||
      !(weight || std::ranges::all_of(stated.loads, isUniformOnWholeSpan))) {
    return;
  }
  inLetters_.reset();
  byTrials_ = false;
  step_ = sheet_.group().open(weight ? "given.catenary_title"_phrase : "given.sag_title"_phrase);
  const Quantity span = sheet_.given("span"_role, shape.span.value(), dim::length);
  const Quantity length{"arc_length"_role, trials_.valueOf(given.right), dim::length};
  if (weight) {
    showPullOfCatenary(span, length, sheet_.given("intensity"_role, *weight, dim::intensity),
                       *shape.thrust, step_);
    return;
  }
  shape.rise = sagOfParabola(span, length, step_);
  shape.thrust.reset();
}

} // namespace intrados::lower
