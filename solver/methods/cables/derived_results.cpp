#include "solver/methods/cables/derived_results.hpp"

#include "solver/methods/checks/shape_check.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace intrados {

void DerivedResults::confirmDepth(const Value& x, const Value& depth) const {
  if (loaded_->sheet.makesChecks()) {
    const Bindings& sample = loaded_->sample;
    requireWithin(tracedDepthAt(loaded_->structure.axis(), sampled(x, sample), sample) -
                      sampled(depth, sample),
                  10 * checkTolerance * sampled(loaded_->structure.geometry.span.value, sample),
                  "a sag disagrees with the traced cable");
  }
}

Answer DerivedResults::lowestPoint(const OpenStep& user) const {
  const Crown& lowest = loaded_->structure.geometry.crown(user);
  user.needs(loaded_->structure.geometry.working);
  confirmDepth(lowest.x.value, lowest.rise.value);
  const Structure& structure = loaded_->structure;
  Quantity depth = lowest.rise;
  if (structure.geometry.findsEquation &&
      std::ranges::any_of(structure.axis().junctions(), [&](const Station& corner) {
        return corner.point == lowest.at.point && corner.point != structure.axis().a().point &&
               corner.point != structure.axis().b().point;
      })) {
    const Quantity there =
        ask_({{Scalar::Sag, Position{Position::Kind::FromA, lowest.x.value}}}, user)
            .front()
            .quantity;
    const OpenStep step = user.open("lowest.corner_title"_phrase);
    step.say("lowest.at_corner"_phrase, {Quantity{"x"_role, lowest.x.value, dim::length}});
    depth = step.define(depth.name, dim::length, there);
  }
  return {.quantity = depth, .at = Quantity{"x"_role, lowest.x.value, dim::length}};
}

Answer DerivedResults::statedSag(const OpenStep& user) {
  const Structure& structure = loaded_->structure;
  const Value middle = structure.geometry.span.value / 2;
  const bool isLowest = structure.geometry.findCrown && !loaded_->shapeFollowsReactions &&
                        structure.geometry.crown(loaded_->sheet.scratch()).x.value == middle;
  if (isLowest || !structure.heightOfB().isZero()) {
    return {.quantity = lowestPoint(user).quantity};
  }
  return ask_({{Scalar::Sag, Position{Position::Kind::FromA, middle}}}, user).front();
}

Answer DerivedResults::chordSag(const Position& at, const OpenStep& user) {
  const Structure& structure = loaded_->structure;
  const Quantity sag = ask_({{Scalar::Sag, at}}, user).front().quantity;
  const Station place = structure.placement().locate(at, user);
  const OpenStep step =
      user.open({"chord_sag.title"_phrase, {nested(describe(structure.axis(), place))}});
  step.say(structure.heightOfB().isZero() ? "chord_sag.level"_phrase : "chord_sag.method"_phrase);
  const Formula chord =
      structure.levelOfB() * placeNamed("x"_role, place.point.x, dim::length) / structure.span();
  const Quantity depth =
      step.define("from_chord"_role.sub(structure.letterAt(place.point)), dim::length, sag + chord);
  confirmDepth(place.point.x,
               depth.value - structure.heightOfB() * place.point.x / structure.geometry.span.value);
  return {.quantity = depth};
}

Answer DerivedResults::unstressedLength(const OpenStep& user) {
  const Quantity length = ask_({{Scalar::ArcLength}}, user).front().quantity;
  const Quantity stretch = ask_({{Scalar::Stretch}}, user).front().quantity;
  const OpenStep step = user.open("unstressed.title"_phrase);
  step.say("unstressed.method"_phrase);
  return {.quantity = step.define("unstressed_length"_role, dim::length, length - stretch)};
}

std::vector<Answer> DerivedResults::stress(const Query& query, const OpenStep& user) {
  const std::optional<SectionProperty>& stated = loaded_->problem.area;
  if (query.kind == Query::Kind::Influence) {
    throw Refused("ask.cable_stress"_phrase);
  }
  if (!stated || !stated->value) {
    throw Refused("stress.needs_area"_phrase);
  }
  usesArea_ = true;
  Query ofTension = query;
  ofTension.effect.scalar = Scalar::Tension;
  std::vector<Answer> answers = ask_(ofTension, user);
  if (query.kind == Query::Kind::ArgMax || query.kind == Query::Kind::ArgMin) {
    return answers;
  }
  const Quantity area = loaded_->sheet.given("area"_role, *stated->value, dim::area);
  const OpenStep step = user.open("cable_stress.title"_phrase);
  step.say("cable_stress.method"_phrase);
  for (Answer& each : answers) {
    const Name name =
        query.kind == Query::Kind::Plain
            ? "stress"_role.sub(each.quantity.name.place())
            : "stress"_role.in(query.kind == Query::Kind::Max ? Case::Greatest : Case::Least);
    each.quantity = step.define(name, dim::stress, each.quantity / area);
    each.sense = Sense::Tension;
  }
  return answers;
}

std::optional<std::vector<Answer>> DerivedResults::find(const Query& query, const OpenStep& user) {
  if (!loaded_->structure.kind->picture.cable) {
    return {};
  }
  const Effect& effect = query.effect;
  const bool isPlain = query.kind == Query::Kind::Plain;
  const bool isWholeSag = effect.scalar == Scalar::Sag && !effect.at;
  const auto lowest = [&] {
    const Answer found = lowestPoint(user);
    return std::vector{query.kind == Query::Kind::ArgMax ? Answer{.quantity = found.at.value()}
                                                         : found};
  };
  auto answers = tryRoutes<std::vector<Answer>>({
      {isWholeSag && isPlain, [&] { return std::vector{statedSag(user)}; }},
      {isWholeSag && (query.kind == Query::Kind::Max || query.kind == Query::Kind::ArgMax), lowest},
      {effect.scalar == Scalar::ChordSag && isPlain && effect.at,
       [&] { return std::vector{chordSag(effect.at.value(), user)}; }},
      {effect.scalar == Scalar::UnstressedLength && isPlain,
       [&] { return std::vector{unstressedLength(user)}; }},
      {effect.scalar == Scalar::Stress, [&] { return stress(query, user); }},
  });
  for (Answer& each : answers ? std::span(*answers) : std::span<Answer>()) {
    const std::optional<Side> side = each.query.effect.side;
    each.query = query;
    each.query.effect.side = side;
  }
  return answers;
}

} // namespace intrados
