#include "solver/methods/cables/girder.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/sampled.hpp"

namespace intrados {
namespace {

FreeBodyFigure drawnApart(const Structure& structure, const Loading& loading,
                          const Quantity& load) {
  FreeBodyFigure figure = wholeBody(structure, {&loading, {}});
  const auto named = [](const Name& name) { return Quantity{name, 1, dim::force}; };
  for (const bool atA : {true, false}) {
    const Point& at = (atA ? structure.axis().a() : structure.axis().b()).point;
    figure.forces.push_back({at,
                             {0, 1},
                             named(atA ? "vertical"_role.sub("A").in(Case::OfCable)
                                       : "vertical"_role.sub("B").in(Case::OfCable)),
                             false,
                             true});
    figure.forces.push_back({at, {atA ? -1 : 1, 0}, named("thrust"_role), false, true});
    figure.forces.push_back({at,
                             {0, 1},
                             named(atA ? "vertical"_role.sub("A").in(Case::OfGirder)
                                       : "vertical"_role.sub("B").in(Case::OfGirder))});
  }
  std::erase_if(figure.landmarks, [&](const Landmark& landmark) {
    return landmark.name == structure.kind->hingeCentre;
  });
  figure.construction = {.caption = structure.geometry.hasSeparateHangers()
                                        ? "caption.apart_on_hangers"_phrase
                                        : "caption.apart"_phrase,
                         .hangerLoad = load};
  return figure;
}

} // namespace

StiffenedCable::StiffenedCable(LoadedStructure& loaded, InfluenceLines& lines,
                               WorstCases* worstCases)
    : CableMethods(loaded), worstCases_(worstCases), towerCases_(towers_, lines) {
  if (loaded.sheet.followsSlips()) {
    return;
  }
  const OpenStep scratch = loaded.sheet.scratch();
  const std::optional<int> sense =
      knownSign(worstCases != nullptr && worstCases->load().mayLift()
                    ? worstCases->at({Scalar::Thrust}, Extremity::Least, scratch).quantity.value
                    : -loaded.reactionsTo(Loading(loaded.loading()), scratch)[inwardA].evaluate());
  if (sense == -1) {
    throw Refused("cable.in_compression"_phrase, loaded.problem.origin);
  }
  assumesTautness_ = !sense;
}

StiffenedCable::Hangers& StiffenedCable::hangers(const OpenStep& user) {
  return hangers_.get(user, [&](const OpenStep& group) -> Hangers {
    const Structure& structure = loaded_->structure;
    const Geometry& geometry = structure.geometry;
    const Reactions& reactions = loaded_->system(group).reactions;
    const Formula pull = -reactions[inwardA];
    const OpenStep step = group.open("hangers.title"_phrase);

    const OpenStep first = unlessWorked(step);
    const Formula perLength = inHangers(structure, Scalar::HangerLoad, pull, first);
    first.say(geometry.hasSeparateHangers() ? "hangers.separate"_phrase : "hangers.uniform"_phrase);
    const Quantity load = first.define("hanger_load"_role, dim::intensity, perLength);
    std::optional<Quantity> force;
    if (geometry.hasSeparateHangers()) {
      force = first.define("hanger_force"_role, dim::force,
                           load * structure.span() / Formula(geometry.axis.size()));
    }
    if (loaded_->sheet.makesChecks()) {
      checkHangers(*loaded_, reactions, force ? Scalar::HangerForce : Scalar::HangerLoad,
                   sampled(force.value_or(load).value, loaded_->sample));
    }
    step.say("hangers.shares"_phrase);
    step.add(drawnApart(structure, loaded_->loading(), force.value_or(load)));
    return {load, force, step, {}};
  });
}

Formula StiffenedCable::share(Support end, Case taker, const OpenStep& user) {
  Hangers& found = hangers(user);
  if (const auto known = found.shares.find({end, taker}); known != found.shares.end()) {
    return known->second;
  }
  const Structure& structure = loaded_->structure;
  const Formula whole = found.force ? Formula(structure.axis().size() - 1) * *found.force
                                    : found.load * structure.span();
  const Formula tilt = pull(user) * structure.levelOfB() / structure.span();
  Formula force = taker == Case::OfCable ? whole / 2 + (end == Support::A ? -tilt : tilt)
                                         : loaded_->system(user).reactions[verticalAt(end)] -
                                               share(end, Case::OfCable, user);
  if (!user.records() && found.step.records()) {
    return force;
  }
  return found.shares[{end, taker}] = found.step.define(
             "vertical"_role.sub(letterOf(end)).in(taker), dim::force, force, Sense::Upward);
}

void StiffenedCable::tabulateGirder(const AxisFunction& moment, const OpenStep& parent) {
  share(Support::A, Case::OfGirder, parent);
  const OpenStep step = parent.open("girder.beam_title"_phrase);
  Table table{{columnOf("x"_role, dim::length),
               columnOf("shear"_role.sub(sideSubscript(Side::Left)), dim::force),
               columnOf("shear"_role.sub(sideSubscript(Side::Right)), dim::force),
               columnOf("moment"_role, dim::moment)}};
  Table::Cell before;
  for (const auto& [curve, value] : moment.pieces()) {
    const Value shear = derivative(value, curve.variable);
    table.rows.push_back({curve.from, before, substitute(shear, curve.variable, curve.from),
                          substitute(value, curve.variable, curve.from)});
    before = substitute(shear, curve.variable, curve.to);
  }
  table.rows.push_back({loaded_->structure.geometry.span.value, before, {}, Value()});
  step.say("girder.as_beam"_phrase);
  step.add(std::move(table));
}

std::optional<Answer> StiffenedCable::peakOfGirder(Extremity which, const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const AxisFunction& moment = loaded_->along(Scalar::Moment, loaded_->sheet.scratch());
  const ExtremeSearch search(moment);
  const Extreme peak = search.extreme(which);
  if (peak.value.isZero()) {
    return {};
  }
  girderTable_.get(parent, [&](const OpenStep& group) {
    tabulateGirder(moment, group);
    return true;
  });
  const OpenStep step = parent.open({which == Extremity::Greatest ? "extreme.greatest_title"_phrase
                                                                  : "extreme.least_title"_phrase,
                                     {inWords(moment.label.name)}});
  const Reactions bearing{{verticalA, share(Support::A, Case::OfGirder, step)}};
  const auto onLeft = [&](const Cut& cut) {
    return netForces(structure, bearing, loaded_->loading().on(Side::Left, cut, step), cut,
                     Side::Left);
  };
  const Value& span = structure.geometry.span.value;
  const Value panel = span / structure.axis().size();
  std::size_t count = moment.portions.start(peak.portion).segment;
  count -= panel * count == peak.at.point.x ? 1U : 0U;
  const Formula lift = Formula(count) * hangers(step).force.value();
  Quantity x{"x"_role, peak.at.point.x, dim::length};
  if (peak.root) {
    const Curve limits = moment.portions.curve(peak.portion);
    step.say("girder.no_shear"_phrase, {someLength(limits.from), someLength(limits.to)});
    const Quantity shear =
        step.define("shear"_role, dim::force, onLeft(moment.portions.cut(peak.portion)).up + lift);
    x = showRoot(*peak.root, shear.value, runningX(), step);
  } else {
    step.say("girder.shear_turns"_phrase, {x});
  }
  const Value centre = panel * (count + 1) / 2;
  if (count > 1) {
    step.say("girder.hangers_together"_phrase,
             {static_cast<std::int64_t>(count), someLength(centre)});
  }
  const Cut cut{&structure.geometry, peak.at, Side::Left, Coordinates{x, Formula(peak.at.point.y)}};
  const Formula sum = onLeft(cut).moment + lift * (x - Formula(centre, dim::length));
  Answer answer{
      {},
      step.define(extremeName(moment.label.name, which), dim::moment, sum, Sense::Sagging),
      Sense::Sagging,
      x};
  std::map<double, Remark> places;
  for (const Extreme& each : search.candidates()) {
    const Value& at = each.at.point.x;
    for (const Value& place : {at, search.isSymmetric() ? span - at : at}) {
      if (each.value == peak.value) {
        places[place.toDouble()] = {"item"_phrase, {Quantity{x.name, place, dim::length}}};
      }
    }
  }
  answer.place =
      Remark("item"_phrase, {mapped(places, [](const auto& each) { return each.second; })});
  return answer;
}

bool StiffenedCable::sagsSteadily(const OpenStep& user) {
  return knownSign(hangers(user).load.value) == 1;
}

std::vector<Remark> StiffenedCable::besideReactions(const OpenStep& user) {
  const auto bearing = [&](Support end) {
    return Quantity{"vertical"_role.sub(letterOf(end)).in(Case::OfGirder),
                    share(end, Case::OfGirder, user).evaluate(), dim::force};
  };
  const Quantity atA = bearing(Support::A);
  const Quantity atB = bearing(Support::B);
  const Hangers& found = hangers(user);
  return {{found.force ? "hangers.answer_each"_phrase : "hangers.answer"_phrase,
           {found.force.value_or(found.load), atA, atB}}};
}

Formula StiffenedCable::pullOnTower(Support end, const OpenStep& user) {
  return share(end, Case::OfCable, user);
}

std::optional<Answer> StiffenedCable::find(const Effect& effect, const OpenStep& user) {
  const Scalar scalar = effect.scalar;
  if (!isOfHangers(scalar)) {
    return CableMethods::find(effect, user);
  }
  if (scalar == Scalar::HangerForce && !loaded_->structure.geometry.hasSeparateHangers()) {
    throw Refused("ask.hangers_not_counted"_phrase);
  }
  loaded_->system(user);
  const Hangers& found = hangers(unlessWorked(user));
  return Answer{{effect}, scalar == Scalar::HangerLoad ? found.load : found.force.value()};
}

std::optional<Answer> StiffenedCable::extreme(const Effect& effect, Extremity which,
                                              const OpenStep& user) {
  if (effect.scalar == Scalar::Moment && !effect.at && worstCases_ == nullptr &&
      loaded_->structure.geometry.hasSeparateHangers() && !loaded_->sheet.isSymbolic() &&
      !loaded_->sheet.followsSlips()) {
    return peaks_[which].get(user,
                             [&](const OpenStep& group) { return peakOfGirder(which, group); });
  }
  return isOfTower(effect.scalar) && worstCases_ != nullptr
             ? towerCases_.worst(effect, which, *worstCases_, user)
             : CableMethods::extreme(effect, which, user);
}

std::optional<Answer> StiffenedCable::influenceOrdinate(const Query& query, const OpenStep& user) {
  return isOfTower(query.effect.scalar) ? std::optional(towerCases_.ordinate(query, user))
                                        : std::nullopt;
}

const InfluenceLine* StiffenedCable::influenceLine(const Effect& effect, const OpenStep& user) {
  return isOfTower(effect.scalar) ? &towerCases_.line(effect, user) : nullptr;
}

} // namespace intrados
