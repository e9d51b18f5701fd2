#include "solver/methods/cables/girder.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/methods/sections/extreme_working.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"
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
    const OpenStep step =
        group.open(structure.isHinged() ? "hangers.title"_phrase : "hangers.shares_title"_phrase);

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
    Hangers found{load, force, {}};
    const Formula whole =
        force ? Formula(structure.axis().size() - 1) * *force : load * structure.span();
    const Formula tilt = pull * structure.levelOfB() / structure.span();
    // The figure shows all four shares.
    const auto take = [&](Support end, Case taker, const Formula& formula) {
      const Quantity taken = step.define("vertical"_role.sub(letterOf(end)).in(taker), dim::force,
                                         formula, Sense::Upward);
      step.wants(taken);
      return Formula(found.shares[{end, taker}] = taken);
    };
    const Formula atA = take(Support::A, Case::OfCable, whole / 2 - tilt);
    const Formula atB = take(Support::B, Case::OfCable, tilt.isNothing() ? atA : whole / 2 + tilt);
    const auto leave = [&](Support end, const Formula& taken) -> Remark {
      const Formula rest = reactions[verticalAt(end)] - taken;
      const Quantity& left = found.shares[{end, Case::OfGirder}] = {
          "vertical"_role.sub(letterOf(end)).in(Case::OfGirder), rest.evaluate(), dim::force};
      return {knownSign(left.value) == -1 ? "hangers.holds_down"_phrase : "hangers.bearing"_phrase,
              {left.name, rest, Quantity{{}, left.value, dim::force},
               Quantity{{}, -left.value, dim::force}}};
    };
    step.say("hangers.rest"_phrase, {std::vector{leave(Support::A, atA), leave(Support::B, atB)}});
    return found;
  });
}

const Quantity& StiffenedCable::share(Support end, Case taker, const OpenStep& user) {
  return hangers(user).shares.at({end, taker});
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

void StiffenedCable::showTable(const OpenStep& user) {
  girderTable_.get(user, [&](const OpenStep& group) {
    tabulateGirder(loaded_->along(Scalar::Moment, loaded_->sheet.scratch()), group);
    return true;
  });
}

bool StiffenedCable::isWorkedAsBeam() const {
  return loaded_->structure.geometry.hasSeparateHangers() && !loaded_->sheet.isSymbolic() &&
         !loaded_->sheet.followsSlips();
}

bool StiffenedCable::showOrdinates(Scalar force, const OpenStep& user) {
  if (!isWorkedAsBeam() || (force != Scalar::Moment && force != Scalar::Shear)) {
    return false;
  }
  showTable(user);
  const AxisFunction& moment = loaded_->along(Scalar::Moment, loaded_->sheet.scratch());
  for (const Extremity which : {Extremity::Greatest, Extremity::Least}) {
    if (force == Scalar::Moment && ExtremeSearch(moment).extreme(which).root) {
      peaks_[which].get(user, [&](const OpenStep& group) { return peakOfGirder(which, group); });
    }
  }
  return true;
}

std::optional<Answer> StiffenedCable::peakOfGirder(Extremity which, const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const AxisFunction& moment = loaded_->along(Scalar::Moment, loaded_->sheet.scratch());
  const ExtremeSearch search(moment);
  const Extreme peak = search.extreme(which);
  if (peak.value.isZero()) {
    return {};
  }
  showTable(parent);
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
  answer.place = placesOf(search, peak);
  return answer;
}

bool StiffenedCable::sagsSteadily(const OpenStep& user) {
  return knownSign(hangers(user).load.value) == 1;
}

std::vector<Remark> StiffenedCable::besideReactions(const OpenStep& user) {
  const Hangers& found = hangers(user);
  return {{found.force ? "hangers.answer_each"_phrase : "hangers.answer"_phrase,
           {found.force.value_or(found.load), share(Support::A, Case::OfGirder, user),
            share(Support::B, Case::OfGirder, user)}}};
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
  if (effect.scalar == Scalar::Moment && !effect.at && worstCases_ == nullptr && isWorkedAsBeam()) {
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

/// With no hinge, equilibrium cannot test H. The girder alone tests it, and the sag with it.
void StiffenedCable::offerChecks(std::span<const Answer> answers, const OpenStep& step) {
  const Structure& structure = loaded_->structure;
  const auto moment = std::ranges::find_if(answers, [](const Answer& each) {
    return each.query.kind == Query::Kind::Plain && each.query.effect.scalar == Scalar::Moment &&
           each.query.effect.at;
  });
  if (!step.records() || moment == answers.end() || structure.isHinged() ||
      structure.geometry.hasSeparateHangers() || !structure.heightOfB().isZero()) {
    return;
  }
  const OpenStep scratch = loaded_->sheet.scratch();
  Cut cut = cutAt(structure, structure.placement().locate(moment->query.effect.at.value(), scratch),
                  moment->query.effect.side.value_or(Side::Left));
  const Formula x = placeNamed("x"_role, cut.at.point.x, dim::length);
  cut.names = {x, Formula(cut.at.point.y), cut.letter};
  const Formula load = hangers(scratch).load;
  step.say("check.girder_alone"_phrase, {moment->quantity.name});
  const Formula miss =
      (loaded_->system(step).reactions[verticalA] - load * structure.span() / 2) * x +
      load * square(x) / 2 + loaded_->loading().on(Side::Left, cut, step).moment -
      leaf(moment->quantity);
  requireWithin(valueAtSample(miss, loaded_->sample).toDouble(),
                checkTolerance * loaded_->forceScale() *
                    sampled(structure.geometry.span.value, loaded_->sample),
                "the girder alone has another moment");
  step.add(Check{miss, dim::moment, {}});
}

} // namespace intrados
