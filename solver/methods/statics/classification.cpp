#include "solver/methods/statics/classification.hpp"

#include "solver/math/order.hpp"

namespace intrados {

Quantity countRestraints(const Structure& structure, const OpenStep& parent) {
  const OpenStep step = parent.open("count.title"_phrase);
  const auto atA = countAt(structure.restraints, Support::A);
  const auto atB = countAt(structure.restraints, Support::B);
  step.say(structure.tie ? "count.unknowns_tied"_phrase : "count.unknowns"_phrase,
           {std::int64_t{atA}, std::int64_t{atB}});
  const Quantity unknowns =
      step.define("restraints"_role, dim::number, Formula(atA) + atB + (structure.tie ? 1 : 0));
  step.say(structure.isHinged() ? structure.kind->word("count.equations_hinged"_phrase)
                                : "count.equations"_phrase);
  const Quantity equations =
      step.define("equations"_role, dim::number, Formula(3) + std::ssize(structure.hinges));
  step.say("count.degree"_phrase);
  return step.define("indeterminacy"_role, dim::number, unknowns - equations);
}

std::vector<Remark> classify(const Structure& structure, const Quantity& degree,
                             const OpenStep& parent) {
  const Geometry& geometry = structure.geometry;
  const OpenStep step = parent.open(structure.kind->word("proportions.title"_phrase));
  step.needs(structure.dimensions);
  const Crown& crown = geometry.crown(step);
  const Quantity ratio = step.define("rise_ratio"_role, dim::number, crown.rise / geometry.span);
  const auto steep = knownSign(ratio.value - Value::ratio(1, 5));
  const Remark proportions{structure.kind->word(!steep       ? "class.either"_phrase
                                                : *steep > 0 ? "class.steep"_phrase
                                                             : "class.flat"_phrase),
                           {ratio}};
  step.add(proportions);
  return {
      {degree.value.isZero() ? "class.determinate"_phrase : "class.indeterminate"_phrase, {degree}},
      proportions};
}

} // namespace intrados
