#include "solver/methods/forces/unbent_rib.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/sections/extreme_working.hpp"

namespace intrados {

std::optional<Answer> UnbentRib::work(Extremity which, const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const Axis& axis = structure.axis();
  const OpenStep scratch = loaded_->sheet.scratch();
  if (!structure.holds(twoPins) || structure.tie || structure.tensionPositive || loaded_->ring ||
      structure.geometry.isChain || loaded_->loading().size() == 0 ||
      loaded_->loading().has(Component::Kind::Right) || loaded_->sheet.followsSlips() ||
      !loaded_->along(Scalar::Moment, scratch).isZero()) {
    return {};
  }
  const ExtremeSearch search(loaded_->along(Scalar::Normal, scratch));
  const Extreme found = search.extreme(which);
  const Reactions& reactions = loaded_->system(parent).reactions;
  const Formula& thrust = reactions[inwardA];
  const bool greatest = which == Extremity::Greatest;
  const Support end =
      found.portion == 0 && found.at.point == axis.a().point ? Support::A : Support::B;
  const Formula force =
      greatest ? sqrt(squared(thrust) + squared(reactions[verticalAt(end)])) : thrust;
  if (search.isUniform() || force.evaluate() != found.value ||
      (!greatest && axis.segmentOf(found.at).isStraight())) {
    return {};
  }
  const Remark place = placesOf(search, found);
  const OpenStep step =
      parent.open({greatest ? "extreme.greatest_title"_phrase : "extreme.least_title"_phrase,
                   {inWords("normal"_role)}});
  step.say("unbent.resultant"_phrase);
  step.say(greatest ? "unbent.steepest"_phrase : "unbent.level"_phrase, {nested(place)});
  return Answer{.quantity = step.define(extremeName("normal"_role, which), dim::force, force,
                                        Sense::Compression),
                .sense = Sense::Compression,
                .at = Quantity{"x"_role, found.at.point.x, dim::length},
                .place = place};
}

std::optional<Answer> UnbentRib::extreme(Extremity which, const OpenStep& user) {
  return extremes_[which].get(user, [&](const OpenStep& group) { return work(which, group); });
}

} // namespace intrados
