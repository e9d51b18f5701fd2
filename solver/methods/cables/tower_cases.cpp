#include "solver/methods/cables/tower_cases.hpp"

#include "solver/math/order.hpp"
#include "solver/methods/sections/extreme_working.hpp"

namespace intrados {

const InfluenceLine& TowerCases::line(const Effect& effect, const OpenStep& user) {
  const Support end = towers_->towerOf(effect, user);
  return scaled_[{effect.scalar, end}].get(user, [&](const OpenStep& group) {
    InfluenceLine line = lines_->line(Scalar::Thrust, {}, Side::Right, group);
    const Quantity factor = towers_->perUnitPull(effect.scalar, end, group);
    line.label = towerLabel(effect.scalar);
    line.label.name = line.label.name.sub(letterOf(end));
    const OpenStep step = group.open({"influence.title"_phrase, {line.label.name}});
    step.say("tower.line"_phrase, {line.label.name, Name(letterOf(end)), factor.name});
    for (InfluenceLine::Part& part : line.parts) {
      step.say("influence.part"_phrase, {someLength(part.fromX), someLength(part.toX)});
      const Quantity ofPull{"thrust_ordinate"_role, part.piece.value, dim::number};
      part.piece.value = step.define(line.ordinateName(), line.dimension(), factor * ofPull).value;
    }
    line.step = step;
    line.difference = {};
    line.zerosShown = true;
    line.isDrawn = false;
    return line;
  });
}

Answer TowerCases::ordinate(const Query& query, const OpenStep& user) {
  Quantity ofPull =
      lines_->find({{Scalar::Thrust}, query.kind, query.unitLoadAt}, user).front().quantity;
  ofPull.name = "thrust_ordinate"_role;
  const Quantity factor =
      towers_->perUnitPull(query.effect.scalar, towers_->towerOf(query.effect, user), user);
  const OpenStep step =
      user.open({"tower.ordinate_title"_phrase, {towerLabel(query.effect.scalar).name}});
  step.say("tower.ordinate"_phrase, {ofPull, factor.name});
  return {query, step.define("ordinate"_role, factor.dimension, factor * ofPull)};
}

Answer TowerCases::worst(const Effect& effect, Extremity which, WorstCases& cases,
                         const OpenStep& user) {
  const Support end = towers_->towerOf(effect, user);
  return worst_[{{effect.scalar, end}, which}].get(user, [&](const OpenStep& group) -> Answer {
    const Quantity factor = towers_->perUnitPull(effect.scalar, end, group);
    const int sense = sign(factor.value);
    const bool greatest = which == Extremity::Greatest;
    const Extremity ofPull = greatest == (sense > 0) ? Extremity::Greatest : Extremity::Least;
    const Formula force =
        sense == 0 ? Formula(0) : factor * cases.at({Scalar::Thrust}, ofPull, group).quantity;
    const ForceLabel label = towerLabel(effect.scalar);
    const OpenStep step =
        group.open({greatest ? "worst.greatest_at_title"_phrase : "worst.least_at_title"_phrase,
                    {label.name, Name(letterOf(end))}});
    step.say(sense == 0  ? "tower.worst_none"_phrase
             : sense > 0 ? "tower.worst_with"_phrase
                         : "tower.worst_against"_phrase,
             {label.name, factor.name});
    return {{},
            step.define(extremeName(label.name, which), label.dimension, force, label.sense),
            label.sense};
  });
}

} // namespace intrados
