#include "solver/methods/moving/worst_section.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/moving/arrangements.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>

namespace intrados {
namespace {

AxisFunction effectAlongAxis(const Arrangement& arrangement, const ForceLabel& label,
                             const OpenStep& scratch) {
  AxisFunction function{arrangement.portions, label, {}};
  for (std::size_t index = 0; index < function.portions.size(); ++index) {
    function.formulas.push_back(arrangement.effect(function.portions, index, scratch));
  }
  return function;
}

} // namespace

Answer worstOverAllSections(LoadedStructure& loaded, const std::vector<UnitStretch>& stretches,
                            const TravellingLoad& load, Scalar scalar, Extremity which,
                            const OpenStep& parent) {
  const ForceLabel label = labelOf(loaded.structure, scalar);
  const Name& name = label.name;
  const OpenStep step = parent.open({which == Extremity::Greatest ? "absolute.greatest_title"_phrase
                                                                  : "absolute.least_title"_phrase,
                                     {name}});
  const OpenStep scratch = loaded.sheet.scratch();
  const std::vector<Arrangement> arrangements =
      arrangementsOf(loaded, stretches, load, scalar, which, step);

  struct Outcome {
    const Arrangement* arrangement;
    Extreme extreme;
  };
  std::vector<Outcome> outcomes;
  Table table{{{Remark("column.position"_phrase), dim::number},
               columnOf("x"_role, dim::length),
               columnOf(name, label.dimension)}};
  for (const Arrangement& arrangement : arrangements) {
    const ExtremeSearch search(effectAlongAxis(arrangement, label, scratch));
    outcomes.push_back({&arrangement, search.extreme(which)});
  }
  std::ranges::stable_sort(outcomes, {}, [&](const Outcome& outcome) {
    return sampled(outcome.extreme.at.point.x, loaded.sample);
  });
  const auto& [winner, extreme] =
      extremeOf(outcomes, which, [](const Outcome& each) { return each.extreme.value; });

  step.say(load.coversAnyParts() ? "absolute.cover"_phrase : "absolute.axles"_phrase, {name});
  step.say("absolute.winner"_phrase,
           {nested(winner->description), nested(winner->portions.describe(extreme.portion))});
  if (loaded.isStressed()) {
    step.say("absolute.fixed"_phrase, {name.in(Case::FixedLoads)});
  }
  AxisFunction function = effectAlongAxis(*winner, label, scratch);
  function.formulas[extreme.portion] =
      step.define(name, label.dimension, winner->effect(winner->portions, extreme.portion, step));
  Answer answer = workExtreme(ExtremeSearch(function, extreme.portion), which, nullptr, step);
  for (const Outcome& other : outcomes) {
    if (!other.extreme.value.isZero() && other.extreme.value != extreme.value) {
      table.rows.push_back(
          {other.arrangement->description, other.extreme.at.point.x, other.extreme.value});
    }
  }
  if (!table.rows.empty()) {
    step.say("absolute.others"_phrase);
    step.add(std::move(table));
  }
  return answer;
}

} // namespace intrados
