#include "solver/methods/moving/reaction_locus.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/sampled.hpp"

#include <cmath>

namespace intrados {
namespace {

/// The load and its two reactions, for one place of the load. The line of B's must reach the same
/// point.
std::vector<Guide> concurrentForces(const LoadedStructure& loaded, const UnitStretch& stretch,
                                    const Value& height) {
  const Axis& axis = loaded.structure.axis();
  const Value x = (2 * stretch.fromX + 3 * stretch.toX) / 5;
  const Value parameter = stretch.parameterAt(axis, x);
  const Reactions held = stretch.reactionsAt(parameter);
  const Point meeting{x, substitute(height, stretch.variable.value, parameter)};
  const Point fromA{0, (held[momentA] / held[inwardA]).evaluate()};
  const Point fromB{axis.b().point.x,
                    axis.b().point.y + (held[momentB] / held[inwardB]).evaluate()};
  const Value miss =
      fromB.y + (held[verticalB] / held[inwardB]).evaluate() * (fromB.x - x) - meeting.y;
  if (!loaded.sheet.followsSlips()) {
    const auto size = [&](const Value& length) { return std::abs(sampled(length, loaded.sample)); };
    requireWithin(size(miss), checkTolerance * (size(fromB.x) + size(meeting.y)),
                  "the two reactions do not meet on the locus");
  }
  return {{fromA, meeting},
          {fromB, meeting},
          {meeting, {x, axis.atX(x).point.y}, Guide::Style::Dashed}};
}

} // namespace

PiecewiseAnswer traceReactionLocus(const LoadedStructure& loaded, InfluenceLines& lines,
                                   const OpenStep& parent) {
  const Structure& structure = loaded.structure;
  if (structure.tie || !structure.holds(twoPins)) {
    throw Refused("locus.needs_thrust"_phrase);
  }
  const std::vector<UnitStretch>& stretches = lines.unitReactions(parent);
  const OpenStep step = parent.open("locus.title"_phrase);
  step.setRole(Step::Role::Illustration);
  step.say(structure.holds(momentA) ? "locus.fixed"_phrase : "locus.pinned"_phrase);
  PiecewiseAnswer answer{"locus"_role, dim::length, {}};
  ThrustLineFigure figure;
  for (const UnitStretch& stretch : stretches) {
    const Reactions& held = stretch.reactions;
    if (held[inwardA].evaluate().isZero()) {
      throw Refused("locus.needs_thrust"_phrase);
    }
    step.say("influence.part"_phrase, {someLength(stretch.fromX), someLength(stretch.toX)});
    const Formula xi = stretch.curve.x == stretch.curve.variable
                           ? Formula::symbol(stretch.variable)
                           : Formula(step.define("xi"_role, dim::length, Formula(stretch.curve.x)));
    const Quantity height = step.define("locus"_role, dim::length,
                                        (held[momentA] + held[verticalA] * xi) / held[inwardA]);
    answer.parts.push_back({stretch.variable, stretch.curve.from, stretch.curve.to, height.value});
    figure.height.push_back({stretch.curve, height.value});
  }
  figure.concurrent = concurrentForces(loaded, stretches.front(), figure.height.front().value);
  step.add(std::move(figure));
  return answer;
}

} // namespace intrados
