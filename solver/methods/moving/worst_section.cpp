#include "solver/methods/moving/worst_section.hpp"

#include "solver/derivation/blame.hpp"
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

std::pair<Answer, OpenStep> worstOverAllSections(LoadedStructure& loaded,
                                                 const std::vector<UnitStretch>& stretches,
                                                 const TravellingLoad& load, Scalar scalar,
                                                 Extremity which, const OpenStep& parent) {
  const ForceLabel label = labelOf(loaded.structure, scalar);
  const Name& name = label.name;
  const OpenStep step = parent.open({which == Extremity::Greatest ? "absolute.greatest_title"_phrase
                                                                  : "absolute.least_title"_phrase,
                                     {inWords(name)}});
  const OpenStep scratch = loaded.sheet.scratch();
  const std::vector<Arrangement> arrangements =
      arrangementsOf(loaded, stretches, load, scalar, which, step);

  struct Outcome {
    const Arrangement* arrangement;
    Extreme extreme;
    bool isSymmetric;
    std::vector<Extreme> candidates;
  };
  std::vector<Outcome> outcomes;
  for (const Arrangement& arrangement : arrangements) {
    const ExtremeSearch search(effectAlongAxis(arrangement, label, scratch));
    outcomes.push_back(
        {&arrangement, search.extreme(which), search.isSymmetric(), search.candidates()});
  }
  std::ranges::stable_sort(outcomes, {}, [&](const Outcome& outcome) {
    return sampled(outcome.extreme.at.point.x, loaded.sample);
  });
  const auto valueOf = [](const Outcome& each) { return each.extreme.value; };
  const Outcome best = extremeOf(outcomes, which, valueOf);
  const Arrangement* winner = best.arrangement;
  const Extreme& extreme = best.extreme;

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
  const Value& x = extreme.at.point.x;
  const Value image = loaded.structure.geometry.span.value - x;
  const auto isImage = [&](const Extreme& each) {
    return each.at.point.x == image && each.value == extreme.value;
  };
  if (!answer.place && x != image && x.isNumeric() && image.isNumeric() &&
      (best.isSymmetric || std::ranges::any_of(outcomes, [&](const Outcome& each) {
         return std::ranges::any_of(each.candidates, isImage);
       }))) {
    answer.place = Remark("absolute.both_places"_phrase, {someLength(x), someLength(image)});
    step.say("extreme.mirrored"_phrase, {imageOf(x, loaded.structure.geometry), someLength(image)});
  }
  std::erase_if(outcomes, [&](const Outcome& each) { return each.extreme.value == extreme.value; });
  if (load.offsets.size() > 1 && !outcomes.empty()) {
    ifWithinReach([&] {
      const Outcome& next = extremeOf(outcomes, which, valueOf);
      step.say("absolute.next"_phrase, {nested(next.arrangement->description),
                                        Quantity{{}, next.extreme.value, label.dimension},
                                        someLength(next.extreme.at.point.x)});
    });
  }
  return {answer, step};
}

} // namespace intrados
