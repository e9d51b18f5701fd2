#include "solver/methods/truss/loaded_truss.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/methods/loaded/total_loads.hpp"
#include "solver/model/loading/applied_loads.hpp"
#include "solver/model/loads/direction.hpp"
#include "solver/verify/sample.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace intrados {

namespace {

/// A deck brings its loads to joints, where that of a rib has columns.
constexpr auto deckOnJoints =
    std::to_array<std::pair<Phrase, Phrase>>({{"deck.title"_phrase, "truss.deck_title"_phrase},
                                              {"deck.lever_rule"_phrase, "truss.lever_rule"_phrase},
                                              {"deck.columns"_phrase, "truss.deck_shares"_phrase}});

bool canStandOnDeck(const AppliedLoad& applied) {
  const auto isByX = [](const Position& at) {
    return at.kind == Position::Kind::FromA || at.kind == Position::Kind::FromB;
  };
  if (const auto* point = std::get_if<PointLoad>(&applied.load)) {
    return isVertical(point->direction) && !point->inclination;
  }
  const auto* spread = std::get_if<DistributedLoad>(&applied.load);
  return spread != nullptr && isVertical(spread->direction) && !spread->alongAxis &&
         spread->range.kind != Range::Kind::Segment && isByX(spread->range.from) &&
         isByX(spread->range.to) && !spread->start.dependsOn(Value::variable("y"));
}

} // namespace

LoadedTruss::LoadedTruss(const Problem& statedProblem, Worksheet& worksheet)
    : problem(statedProblem), sheet(worksheet), sample(plausibleSample(problem)),
      truss(
          problem, [this](const Value& value) { return number(value); }, sheet),
      movements(problem.settlements, truss.outline.value(), sheet), loadWorking(sheet.group()) {
  sheet.reword(deckOnJoints);
  takeMaterial();
  if (const auto& stated = problem.deck) {
    blaming(stated->origin, [&] { placeDeck(*stated); });
  }
  if (problem.moving && !problem.deck) {
    throw Refused("truss.needs_deck"_phrase, problem.moving->origin);
  }
  takeLoads();
}

void LoadedTruss::takeMaterial() {
  const auto take = [&](const std::optional<Value>& value, const Name& name, Dimension dimension) {
    return value ? std::optional(sheet.given(name, *value, dimension)) : std::nullopt;
  };
  modulus = take(problem.modulus, "modulus"_role, dim::stress);
  area = take(problem.area ? problem.area->value : std::nullopt, "area"_role, dim::area);
  expansion = take(problem.expansion, "expansion"_role, dim::temperature.power(-1));
  temperature = take(problem.temperatureRise, "temperature"_role, dim::temperature);
  if (modulus) {
    requirePositive(modulus->value, "what.modulus"_phrase);
  }
  if (area) {
    blaming(problem.area.value().origin, [&] { requirePositive(area->value, "what.area"_phrase); });
  }
  const std::vector<StatedBar>& bars = problem.shape.bars;
  const auto own =
      std::ranges::find_if(bars, [](const StatedBar& bar) { return bar.area.has_value(); });
  for (const StatedBar& bar : own == bars.end() ? std::span<const StatedBar>() : bars) {
    if (!bar.area && !area) {
      throw Refused({"truss.area_missing"_phrase, {Name(bar.ends.from), Name(bar.ends.to)}},
                    own->origin);
    }
    areas.push_back(bar.area ? *bar.area : area.value().value);
    blaming(bar.origin, [&] { requirePositive(areas.back(), "what.area"_phrase); });
  }
}

void LoadedTruss::placeDeck(const Deck& stated) {
  const auto xOf = [&](JointIndex joint) -> const Value& { return truss.joints[joint].at.x; };
  deck = mapped(stated.at, [&](const Position& at) { return truss.jointCalled(at.joint); });
  std::ranges::sort(deck, [&](JointIndex one, JointIndex other) {
    return compareLengths(xOf(one), xOf(other)) < 0;
  });
  if (std::ranges::adjacent_find(deck, {}, xOf) != deck.end() ||
      compareLengths(xOf(deck.front()), 0) < 0 ||
      compareLengths(xOf(deck.back()), truss.span.value) > 0) {
    throw Refused("truss.deck_order"_phrase);
  }
  if (!xOf(deck.front()).isZero()) {
    deck.insert(deck.begin(), truss.jointOf(Support::A));
  }
  if (xOf(deck.back()) != truss.span.value) {
    deck.push_back(truss.jointOf(Support::B));
  }
  Structure& beam = roadway.emplace(Structure::simplySupported(levelLine(truss.span, sheet)));
  beam.placeDeck({.at = mapped(deck, [&](JointIndex joint) {
                    return Position{Position::Kind::FromA, xOf(joint)};
                  })});
  beam.jointsUnderDeck =
      mapped(deck, [&](JointIndex joint) { return truss.joints[joint].name.identifier; });
}

void LoadedTruss::loadJoint(const PointLoad& load, JointIndex joint, const Name& name) {
  const Truss::Joint& at = truss.joints[joint];
  const Quantity force = sheet.given(name, load.force, dim::force);
  const Detail where = nested({"item"_phrase, {at.name}});
  if (load.inclination) {
    const Quantity angle =
        sheet.given("inclination"_role.sub(name.place()), *load.inclination, dim::angle);
    loads.push_back({joint,
                     force * sin(Formula(angle)),
                     -(force * cos(Formula(angle))),
                     {at.at, {sin(angle.value), -cos(angle.value)}, force}});
    descriptions.push_back({"load.inclined"_phrase, {force, where, angle}});
  } else {
    struct Way {
      int right;
      int up;
      Phrase phrase;
    };
    // In the order of Direction.
    constexpr auto ways = std::to_array<Way>({{0, -1, "load.point_down"_phrase},
                                              {0, 1, "load.point_up"_phrase},
                                              {-1, 0, "load.point_left"_phrase},
                                              {1, 0, "load.point_right"_phrase}});
    const Way& way = ways.at(static_cast<std::size_t>(load.direction));
    loads.push_back({joint,
                     signedConstant(way.right) * force,
                     signedConstant(way.up) * force,
                     {at.at, {way.right, way.up}, force}});
    descriptions.push_back({way.phrase, {force, where}});
  }
  pictures.emplace_back(loads.back().picture);
}

void LoadedTruss::loadDeck(const std::vector<AppliedLoad>& stated) {
  const Structure& beam = roadway.value();
  AppliedLoads applied = placeLoads(stated, beam);
  showIntensities(applied, loadWorking);
  loadWorking.needs(beam.dimensions);
  std::ranges::move(applied.descriptions, std::back_inserter(descriptions));
  onDeck = applied.stated.size();
  std::ranges::move(applied.asStated(), std::back_inserter(pictures));
  for (const LoadPicture& picture : applied.loading.pictures()) {
    Arrow share = std::get<Arrow>(picture);
    const JointIndex joint = *std::ranges::find(
        deck, share.at.x, [&](JointIndex each) { return truss.joints[each].at.x; });
    share.at = truss.joints[joint].at;
    loads.push_back({joint, 0, -Formula(share.label), share});
  }
}

void LoadedTruss::takeLoads() {
  std::vector<AppliedLoad> forDeck;
  std::vector<std::pair<const PointLoad*, JointIndex>> forJoints;
  Faults faults;
  for (const AppliedLoad& applied : problem.loads) {
    faults.attempt(applied.origin, [&] {
      const auto* point = std::get_if<PointLoad>(&applied.load);
      if (point != nullptr && (point->normal || point->bracketFrom)) {
        throw Refused("truss.load_unfit"_phrase);
      }
      const bool isByX = point != nullptr && (point->at.kind == Position::Kind::FromA ||
                                              point->at.kind == Position::Kind::FromB);
      if (point != nullptr && !(isByX && roadway && canStandOnDeck(applied))) {
        const std::optional<JointIndex> joint = truss.jointAt(point->at);
        if (!joint) {
          throw Refused("truss.not_a_joint"_phrase);
        }
        forJoints.emplace_back(point, *joint);
        return;
      }
      AppliedLoad placed = applied;
      if (auto* spread = std::get_if<DistributedLoad>(&placed.load)) {
        spread->range = Truss::byDistances(spread->range, problem.shape);
      }
      if (!canStandOnDeck(placed) || !roadway) {
        throw Refused(canStandOnDeck(placed) ? "truss.needs_deck"_phrase
                                             : "truss.load_unfit"_phrase);
      }
      forDeck.push_back(std::move(placed));
    });
  }
  faults.throwIfAny();
  std::map<JointIndex, Series> names;
  for (const auto& [load, joint] : forJoints) {
    const Name name = problem.loads.size() == 1
                          ? "load"_role
                          : "load"_role.sub(truss.joints[joint].name.identifier);
    const bool several =
        std::ranges::count(forJoints, joint, &std::pair<const PointLoad*, JointIndex>::second) > 1;
    loadJoint(*load, joint, names.try_emplace(joint, name, several).first->second.next());
  }
  if (!forDeck.empty()) {
    loadDeck(forDeck);
  }
}

std::vector<Point> LoadedTruss::onJoints(const std::vector<JointLoad>& forces) const {
  std::vector<Point> sums(truss.joints.size());
  for (const JointLoad& load : forces) {
    sums[load.at].x += load.right.evaluate();
    sums[load.at].y += load.up.evaluate();
  }
  return sums;
}

Value LoadedTruss::listed(const Value& value) const {
  return sheet.isSymbolic() ? value : decimalIfIrrational(value);
}

bool LoadedTruss::isStressed() const {
  return !loads.empty() || (!truss.redundants.empty() && isStrained());
}

Formula LoadedTruss::rigidity() const {
  const auto leftOpen = [&](std::string name, Dimension dimension) {
    if (std::ranges::any_of(problem.symbols, [&](const Quantity& each) {
          return each.name.identifier == name && each.dimension != dimension;
        })) {
      name += "_prime";
    }
    return Formula::symbol({name, Value::symbol(name), dimension});
  };
  if (!area && !areasDiffer()) {
    if (modulus) {
      throw Refused("truss.needs_area"_phrase);
    }
    return leftOpen("EA", dim::force);
  }
  const Formula stiffness = modulus ? Formula(*modulus) : leftOpen("E", dim::stress);
  return areasDiffer() ? stiffness : stiffness * area.value();
}

Formula LoadedTruss::thermalStrain() const {
  if (temperature && !expansion) {
    throw Refused("truss.needs_expansion"_phrase, problem.temperatureOrigin);
  }
  return temperature ? expansion.value() * *temperature : Formula();
}

} // namespace intrados
