#include "solver/methods/truss/truss_statement.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/lists.hpp"
#include "solver/methods/moving/travelling_load.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

namespace {

void stateMaterial(const LoadedTruss& loaded, std::vector<Remark>& sentences) {
  std::vector<Remark> properties;
  for (const auto& [property, phrase] :
       {std::pair{loaded.modulus, "rib.modulus"_phrase}, std::pair{loaded.area, "rib.area"_phrase},
        std::pair{loaded.expansion, "rib.expansion"_phrase}}) {
    if (property) {
      properties.push_back({phrase, {*property}});
    }
  }
  if (!properties.empty()) {
    sentences.push_back({"truss.properties"_phrase, {properties}});
  }
  std::vector<std::pair<Value, std::vector<Remark>>> byArea;
  for (Member bar = 0; bar < loaded.truss.bars.size(); ++bar) {
    if (const std::optional<Value>& own = loaded.problem.shape.bars[bar].area) {
      const auto same = std::ranges::find(byArea, *own, &decltype(byArea)::value_type::first);
      (same != byArea.end() ? *same : byArea.emplace_back(*own, std::vector<Remark>()))
          .second.push_back(barItem(loaded.truss, bar));
    }
  }
  for (const auto& [own, bars] : byArea) {
    sentences.push_back({loaded.area ? "truss.other_area"_phrase : "truss.own_area"_phrase,
                         {bars, Quantity{{}, own, dim::area}}});
  }
  if (loaded.temperature) {
    sentences.push_back({"truss.temperature"_phrase, {*loaded.temperature}});
  }
  std::ranges::copy(loaded.movements.sentences, std::back_inserter(sentences));
}

std::vector<Remark> statementOf(const LoadedTruss& loaded) {
  const Truss& truss = loaded.truss;
  std::vector<Remark> bars;
  bars.reserve(truss.bars.size());
  for (Member bar = 0; bar < truss.bars.size(); ++bar) {
    bars.push_back(barItem(truss, bar));
  }
  std::vector<Remark> sentences{{"truss.shape"_phrase,
                                 {mapped(truss.joints,
                                         [](const Truss::Joint& joint) {
                                           return Remark(
                                               "point.lettered"_phrase,
                                               {joint.name, nested(pointRemark(joint.at))});
                                         }),
                                  bars}}};
  if (includes(truss.restraints, twoPins) &&
      std::ranges::none_of(truss.restraints,
                           [](const Restraint& each) { return each.stiffness.has_value(); })) {
    sentences.emplace_back("truss.pinned"_phrase);
  } else {
    stateEnd(truss.restraints, Support::A, sentences);
    stateEnd(truss.restraints, Support::B, sentences);
  }
  if (!loaded.deck.empty()) {
    sentences.push_back({"truss.deck"_phrase,
                         {mapped(loaded.deck,
                                 [&](JointIndex joint) {
                                   return Remark("item"_phrase, {truss.joints[joint].name});
                                 }),
                          loaded.roadway.value().geometry.span}});
  }
  if (!loaded.descriptions.empty()) {
    sentences.push_back({"state.arch_loads"_phrase, {loaded.descriptions}});
  }
  stateMaterial(loaded, sentences);
  return sentences;
}

std::vector<Remark> conventionsOf(const LoadedTruss& loaded, const DataUsed& used) {
  const bool hasBars = used.displacements || used.results.contains(Scalar::BarForce) ||
                       !loaded.truss.redundants.empty();
  std::vector<Remark> positive{"signs.up"_phrase, "signs.thrust"_phrase};
  if (hasBars) {
    positive.emplace_back("signs.bar"_phrase);
  }
  std::vector<Remark> sentences{"signs.axes"_phrase, {"signs.positive"_phrase, {positive}}};
  const bool isRedundant = !loaded.truss.redundants.empty();
  const bool hasSprings = std::ranges::any_of(
      loaded.truss.restraints, [](const Restraint& each) { return each.stiffness.has_value(); });
  if (isRedundant && !loaded.area && !loaded.areasDiffer()) {
    sentences.emplace_back("truss.same_bars"_phrase);
  }
  if (!used.displacements && !isRedundant &&
      (loaded.modulus || loaded.area || loaded.areasDiffer())) {
    sentences.emplace_back("idle.determinate"_phrase);
  }
  if (!used.displacements && !isRedundant && hasSprings) {
    sentences.emplace_back("idle.springs"_phrase);
  }
  if (!used.displacements && !isRedundant && loaded.isStrained()) {
    sentences.emplace_back("truss.free_to_move"_phrase);
  }
  if (!used.displacements && isRedundant && !loaded.isStrained() && !hasSprings &&
      (loaded.modulus || (loaded.area && !loaded.areasDiffer()))) {
    sentences.emplace_back(loaded.areasDiffer() ? "idle.modulus"_phrase
                                                : "truss.rigidity_cancels"_phrase);
  }
  for (const Settlement& settlement : loaded.problem.settlements) {
    if (!settlement.turn.isZero()) {
      sentences.push_back({"idle.turning_pin"_phrase, {Name(letterOf(settlement.support))}});
    }
  }
  if (loaded.expansion && !loaded.temperature) {
    sentences.emplace_back("idle.expansion"_phrase);
  }
  if (loaded.problem.moving && used.fixedLoadsAlone) {
    sentences.emplace_back("idle.moving"_phrase);
  }
  if (!loaded.problem.positives.empty()) {
    sentences.push_back(
        {"assume.orders"_phrase, {mapped(loaded.problem.positives, [](const Value& each) {
           return Remark("assume.less"_phrase, sidesOf(each));
         })}});
  }
  return sentences;
}

/// A chain through the joints' places along one direction.
void addChain(const Truss& truss, DimensionLine::Kind kind, std::vector<DimensionLine>& lines) {
  const bool isLevel = kind == DimensionLine::Kind::Horizontal;
  std::vector<const Truss::Joint*> order =
      mapped(truss.joints, [](const Truss::Joint& joint) { return &joint; });
  // Of the joints in one line, the one nearest to the chain stands for them all.
  std::ranges::sort(order, {}, [&](const Truss::Joint* joint) {
    return isLevel ? std::pair(joint->sketch.x, joint->sketch.y)
                   : std::pair(joint->sketch.y, -joint->sketch.x);
  });
  const auto placeOf = [&](const Truss::Joint* joint) -> const Value& {
    return isLevel ? joint->at.x : joint->at.y;
  };
  order.erase(std::ranges::unique(order, {}, placeOf).begin(), order.end());
  // The statement has the coordinates, where a figure has no room for them.
  if (order.size() > (isLevel ? 11U : 6U)) {
    order.erase(order.begin() + 1, order.end() - 1);
  }
  for (std::size_t index = 1; index < order.size(); ++index) {
    lines.push_back({kind, order[index - 1]->at, order[index]->at,
                     someLength(placeOf(order[index]) - placeOf(order[index - 1]))});
  }
}

} // namespace

Derivation stateTruss(const LoadedTruss& loaded, const DataUsed& used) {
  const Truss& truss = loaded.truss;
  Derivation question{.statement = statementOf(loaded),
                      .conventions = conventionsOf(loaded, used),
                      .skeleton = truss.skeleton(),
                      .problemFigure = {.loads = loaded.pictures,
                                        .movements = loaded.movements.arrows,
                                        .onDeck = loaded.onDeck},
                      .sample = loaded.sample};
  question.skeleton.columns =
      mapped(loaded.deck, [&](JointIndex joint) { return truss.joints[joint].at; });
  ProblemFigure& figure = question.problemFigure;
  addChain(truss, DimensionLine::Kind::Horizontal, figure.dimensions);
  addChain(truss, DimensionLine::Kind::Vertical, figure.dimensions);
  if (loaded.roadway) {
    figure.dimensions.push_back({DimensionLine::Kind::Horizontal, question.skeleton.a,
                                 question.skeleton.b, loaded.roadway->geometry.span});
  }
  if (loaded.temperature) {
    figure.temperatureRise = Quantity{{}, loaded.temperature->value, dim::temperature};
  }
  for (const Restraint& each : truss.restraints) {
    if (each.stiffness) {
      figure.stiffnesses.push_back({truss.joints[truss.jointOf(each.end)].at, *each.stiffness});
    }
  }
  if (const auto& moving = loaded.problem.moving) {
    const TravellingLoad load(*moving, loaded.problem, loaded.sheet);
    question.statement.push_back(load.statement());
    figure.moving = load.named;
  }
  question.usersLetters = loaded.sheet.usersLetters();
  // These stand beside the joints in a sentence, so they give way to one that has their letter.
  for (const Name usual : {"second_moving_load"_role, "span"_role}) {
    if (std::ranges::count(truss.joints, usual, &Truss::Joint::name) > 0) {
      question.usersLetters.emplace_back(usual.identifier);
    }
  }
  return question;
}

} // namespace intrados
