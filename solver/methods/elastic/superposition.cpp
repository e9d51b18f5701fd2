#include "solver/methods/elastic/superposition.hpp"

#include "solver/derivation/formula_tools.hpp"

#include <algorithm>

namespace intrados {
namespace {

Formula combined(Reaction reaction, const Reactions& released,
                 const std::vector<Redundant>& redundants, const std::vector<Quantity>& values) {
  Formula sum = released[reaction];
  for (std::size_t index = 0; index < values.size(); ++index) {
    const Formula& unit = redundants[index].unit.system.reactions[reaction];
    sum = sum + times(unit, leaf(values[index]));
  }
  return sum;
}

} // namespace

Reactions superpose(const Structure& structure, const Compatibility& equations,
                    const std::vector<Quantity>& values, const OpenStep& step) {
  const Reactions& released = equations.released;

  const bool oneThrust = structure.holds(twoPins) && !structure.tie &&
                         released[inwardA].evaluate() == released[inwardB].evaluate();
  Reactions reactions;
  for (const Reaction which : everyReaction) {
    const ForceLabel label = labelOf(which);
    const Name name = oneThrust && which == inwardA ? "thrust"_role : label.name;
    const Formula sum = combined(which, released, equations.redundants->list, values);
    const bool known = sum.kind() == Formula::Kind::Named && sum.quantity().name == name;
    const bool vertical = which.kind == Reaction::Kind::Vertical && structure.holds(which);
    const auto own = std::ranges::find(values, name, &Quantity::name);
    if (oneThrust && which == inwardB) {
      reactions[which] = reactions[inwardA];
    } else if (which == momentB && equations.redundants->atCentre && !known &&
               sum.evaluate() == reactions[momentA].evaluate()) {
      reactions[which] = step.define(name, label.dimension, reactions[momentA], label.sense);
    } else if (own != values.end() && own->value == sum.evaluate()) {
      reactions[which] = *own;
    } else if (known || (sum.isNothing() && !vertical)) {
      reactions[which] = sum;
    } else {
      reactions[which] = step.define(name, label.dimension, sum, label.sense);
    }
  }
  return reactions;
}

} // namespace intrados
