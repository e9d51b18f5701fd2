#include "solver/model/loading/applied_loads.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/model/loading/deck.hpp"
#include "solver/model/loads/concentrated.hpp"
#include "solver/model/loads/direction.hpp"
#include "solver/model/loads/integrated.hpp"
#include "solver/model/loads/projected.hpp"
#include "solver/model/loads/radial.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// How each kind of load that acts one way is stated.
struct LoadPhrases {
  Phrase point;
  Phrase uniform;
  Phrase linear;
  Phrase uniformOnRib;
  Phrase linearOnRib;
  Phrase way;
};

LoadPhrases phrasesFor(Direction direction) {
  switch (direction) {
  case Direction::Up:
    return {"load.point_up"_phrase,         "load.uniform_up"_phrase,
            "load.linear_up"_phrase,        "load.uniform_up_on_rib"_phrase,
            "load.linear_up_on_rib"_phrase, "sense.upward"_phrase};
  case Direction::Left:
    return {"load.point_left"_phrase,         "load.uniform_left"_phrase,
            "load.linear_left"_phrase,        "load.uniform_left_on_rib"_phrase,
            "load.linear_left_on_rib"_phrase, "sense.leftward"_phrase};
  case Direction::Right:
    return {"load.point_right"_phrase,         "load.uniform_right"_phrase,
            "load.linear_right"_phrase,        "load.uniform_right_on_rib"_phrase,
            "load.linear_right_on_rib"_phrase, "sense.rightward"_phrase};
  case Direction::Down:
    break;
  }
  return {"load.point_down"_phrase,         "load.uniform_down"_phrase,
          "load.linear_down"_phrase,        "load.uniform_down_on_rib"_phrase,
          "load.linear_down_on_rib"_phrase, "sense.downward"_phrase};
}

template <typename Kind> bool several(const std::vector<AppliedLoad>& loads) {
  return std::ranges::count_if(loads, [](const AppliedLoad& applied) {
           return std::holds_alternative<Kind>(applied.load);
         }) > 1;
}

bool severalIntensities(const std::vector<AppliedLoad>& loads) {
  return several<DistributedLoad>(loads) ||
         std::ranges::any_of(loads, [](const AppliedLoad& applied) {
           const auto* spread = std::get_if<DistributedLoad>(&applied.load);
           return spread != nullptr && spread->end && !spread->end->isZero() &&
                  !spread->start.isZero();
         });
}

class LoadPlacer {
public:
  LoadPlacer(const std::vector<AppliedLoad>& loads, const Structure& structure)
      : structure_(&structure), forces_("load"_role, several<PointLoad>(loads)),
        angles_("inclination"_role, several<PointLoad>(loads)),
        intensities_("intensity"_role, severalIntensities(loads)),
        pressures_("pressure"_role, several<RadialLoad>(loads)), couples_("couple"_role, true),
        totals_("total_load"_role, several<DistributedLoad>(loads)) {}

  struct Placed {
    std::vector<LoadPtr> loads;
    Remark description;
    /// Set for a load that would stand on a deck.
    std::function<void(DeckLoads&)> onDeck;
  };

  Placed operator()(const PointLoad& load) {
    const Position& root = load.bracketFrom ? *load.bracketFrom : load.at;
    const Station at = locate(root);
    if (load.inclination || load.normal || !isVertical(load.direction)) {
      levers.push_back(at);
    }
    const Quantity force = given(forces_, load.force, dim::force);
    const Point tip{load.at.value, load.at.height};
    // What may refuse is worked outside any list: GCC 12 unwinds a half-built one wrongly.
    Detail where = load.bracketFrom ? onPart(root, at, load.part) : place(root, at);
    if (load.bracketFrom) {
      where = nested({"load.on_bracket"_phrase, {nested(pointRemark(tip)), where}});
    }
    Placed placed;
    if (load.normal) {
      placed = {{normalLoad(structure_->geometry, at, force)},
                {"load.normal"_phrase, {force, where}}};
    } else if (load.inclination) {
      const Quantity angle = given(angles_, *load.inclination, dim::angle);
      placed = {{inclinedLoad(at, force, angle)}, {"load.inclined"_phrase, {force, where, angle}}};
    } else {
      placed = {{pointLoad(at, force, load.direction)},
                {phrasesFor(load.direction).point, {force, where}}};
      if (isVertical(load.direction) && !load.bracketFrom) {
        placed.onDeck = [x = at.point.x, down = directed(force, load.direction)](DeckLoads& deck) {
          deck.addForce(x, down);
        };
      }
    }
    if (load.bracketFrom) {
      placed.loads = {bracketLoad(placed.loads.front(), tip, load.part)};
    }
    return placed;
  }

  Placed operator()(const CoupleLoad& load) {
    const Station at = locate(load.at);
    const Detail where = onPart(load.at, at, load.part);
    const Quantity moment = given(couples_, load.moment, dim::moment);
    return {{coupleLoad(at, moment, load.clockwise, load.part)},
            {load.clockwise ? "load.clockwise"_phrase : "load.counterclockwise"_phrase,
             {moment, where}}};
  }

  Placed operator()(const RadialLoad& load) {
    const Extent extent = locate(load.range);
    levers.insert(levers.end(), {extent.from, extent.to});
    const Quantity pressure = given(pressures_, load.pressure, dim::intensity);
    return {{radialLoad(structure_->geometry, extent.from, extent.to, pressure)},
            {"load.radial"_phrase, {pressure, nested(extent.description)}}};
  }

  Placed operator()(const DistributedLoad& load) {
    const Extent extent = locate(load.range);
    if (!isVertical(load.direction)) {
      levers.insert(levers.end(), {extent.from, extent.to});
    }
    const bool varies = load.end && *load.end != load.start;
    const auto intensityOf = [&](const Value& value) {
      return varies && value.isZero() ? Quantity{{}, 0, dim::intensity}
                                      : given(intensities_, value, dim::intensity);
    };
    const Quantity start = intensityOf(load.start);
    Intensity intensity{start, varies ? intensityOf(load.end.value_or(0)) : start};
    if (extent.reversed) {
      std::swap(intensity.start, intensity.end);
    }
    const LoadPhrases phrases = phrasesFor(load.direction);
    const Phrase uniformOnAxis = structure_->kind->word(phrases.uniformOnRib);
    const Phrase phrase = load.alongAxis ? (varies ? phrases.linearOnRib : uniformOnAxis)
                                         : (varies ? phrases.linear : phrases.uniform);
    const auto spread = load.alongAxis ? axisLoads : projectedLoads;
    const Geometry& geometry = structure_->geometry;
    const bool isFormula = load.start.hasVariables();
    const Phrase ofFormula = load.alongAxis ? "load.formula_on_rib"_phrase : "load.formula"_phrase;
    Placed placed{
        isFormula
            ? formulaLoads(geometry, extent.from, extent.to, start, load.direction, load.alongAxis)
            : spread(geometry, extent.from, extent.to, intensity, load.direction),
        {isFormula ? ofFormula : phrase,
         {start, nested(extent.description), extent.reversed ? intensity.start : intensity.end,
          nested(load.direction == Direction::Up ? "load.upward"_phrase
                                                 : "load.downward"_phrase)}}};
    if (load.total) {
      const Quantity total = given(totals_, load.total->force, dim::force);
      const Quantity& span = geometry.span;
      const Value& length = load.total->length.value();
      const bool isOnSpan =
          load.range.kind == Range::Kind::Whole && !load.alongAxis && isVertical(load.direction);
      totals.push_back(
          {total, {start, total / (isOnSpan ? Formula(span) : Formula(length, dim::length))}});
      placed.description = {load.alongAxis ? "load.total_on_rib"_phrase : "load.total"_phrase,
                            {total, nested(extent.description), nested(phrases.way)}};
    }
    if (isVertical(load.direction) && !load.alongAxis) {
      placed.onDeck = [=, direction = load.direction](DeckLoads& deck) {
        deck.addSpread(extent.from, extent.to, intensity, direction);
      };
    }
    return placed;
  }

  std::vector<SpreadTotal> totals;
  /// Where a horizontal force needs the height of the axis for its lever arm.
  std::vector<Station> levers;
  /// The places that were given by an angle at the centre, each with that angle.
  std::vector<std::pair<Station, Quantity>> angles;

private:
  struct Extent {
    Station from;
    Station to;
    bool reversed = false;
    Remark description;
  };

  [[nodiscard]] Quantity given(Series& series, const Value& value, Dimension dimension) const {
    return structure_->dimensions.sheet().given(series.next(), value, dimension);
  }
  /// As it was stated, so that the problem gives away nothing that is to be found.
  [[nodiscard]] Detail place(const Position& position, const Station& at) const {
    const Value& offset = position.value;
    if (position.kind == Position::Kind::Angle) {
      return nested({"place.angle"_phrase, {Quantity{{}, offset, dim::angle}}});
    }
    if (position.kind == Position::Kind::FromCrown && offset.isZero()) {
      return nested(structure_->kind->word("place.crown"_phrase));
    }
    if (position.kind == Position::Kind::FromCrown) {
      const bool left = knownSign(offset) == -1;
      return nested({left ? "place.left_of_crown"_phrase : "place.right_of_crown"_phrase,
                     {someLength(left ? -offset : offset)}});
    }
    return nested(describe(structure_->axis(), at));
  }
  /// The place of what turns the rib, which at the hinge must be one of the two parts.
  [[nodiscard]] Detail onPart(const Position& position, const Station& at,
                              std::optional<Side> part) const {
    const bool atHinge = structure_->hasHingeAt(at);
    if (atHinge != part.has_value()) {
      throw Refused(atHinge ? "load.couple_on_hinge"_phrase : "load.part_off_hinge"_phrase);
    }
    return !part ? place(position, at)
                 : nested(part == Side::Left ? "load.on_left_part"_phrase
                                             : "load.on_right_part"_phrase);
  }

  void noteAngle(const Position& position, const Station& at) {
    if (position.kind == Position::Kind::Angle) {
      angles.emplace_back(at, placeNamed("phi"_role, position.value, dim::angle));
    }
  }

  [[nodiscard]] Station locate(const Position& position) {
    const Station at = structure_->placement().locate(position, structure_->dimensions);
    noteAngle(position, at);
    return at;
  }

  [[nodiscard]] Extent locate(const Range& range) {
    auto [from, to] = structure_->placement().locate(range, structure_->dimensions);
    if (range.kind == Range::Kind::Between) {
      noteAngle(range.from, from);
      noteAngle(range.to, to);
    }
    const int order = structure_->axis().order(from, to);
    if (order == 0) {
      throw Refused("load.empty_range"_phrase);
    }
    Extent extent{from, to, order > 0, wordsFor(range, from, to)};
    if (extent.reversed) {
      std::swap(extent.from, extent.to);
    }
    return extent;
  }

  [[nodiscard]] Remark wordsFor(const Range& range, const Station& from, const Station& to) const {
    switch (range.kind) {
    case Range::Kind::Whole:
      return "range.whole"_phrase;
    case Range::Kind::LeftHalf:
      return "range.left_half"_phrase;
    case Range::Kind::RightHalf:
      return "range.right_half"_phrase;
    case Range::Kind::Segment:
      if (const Axis& axis = structure_->axis(); !axis.letters().empty()) {
        return {"range.member"_phrase,
                {axis.letterAt(from.point).value(), axis.letterAt(to.point).value()}};
      }
      break;
    case Range::Kind::Between:
      break;
    }
    return {"range.between"_phrase, {place(range.from, from), place(range.to, to)}};
  }

  const Structure* structure_;
  Series forces_;
  Series angles_;
  Series intensities_;
  Series pressures_;
  Series couples_;
  Series totals_;
};

/// Works those coordinates of the loads that serve as lever arms, and that the problem does not
/// give.
void showPlaces(const Structure& structure, const LoadPlacer& placer) {
  const Geometry& geometry = structure.geometry;
  const OpenStep step = structure.dimensions.open(
      placer.angles.empty() ? "heights.title"_phrase : "heights.by_angle_title"_phrase);
  std::vector<Value> shown;
  const auto isNew = [&](const Station& at) {
    const auto isHere = [&](const Station& junction) { return junction.point.x == at.point.x; };
    return shown.size() <= 2 * Loading::mostInOneLine &&
           std::ranges::none_of(geometry.axis.junctions(), isHere) && !at.y().isNamed() &&
           std::ranges::find(shown, at.point.x) == shown.end();
  };
  for (const auto& [at, angle] : placer.angles) {
    if (!isNew(at)) {
      continue;
    }
    shown.push_back(at.point.x);
    step.needs(geometry.working);
    const Segment& arc = geometry.axis.segmentOf(at);
    step.say("heights.by_angle"_phrase, {angle});
    const Coordinates place = arc.coordinates(angle);
    geometry.knownRuns.push_back(step.define("x"_role, dim::length, place.x).value);
    if (std::ranges::count(placer.levers, at.point, &Station::point) > 0) {
      geometry.knownHeights.emplace_back(
          at.point.x,
          step.define("y"_role.sub(structure.letterAt(at.point)), dim::length, place.y));
    }
  }
  for (const Station& at : placer.levers) {
    if (!isNew(at)) {
      continue;
    }
    shown.push_back(at.point.x);
    const Quantity x = placeNamed("x"_role, at.point.x, dim::length);
    step.needs(geometry.working);
    step.say(shown.size() == 1 ? "heights.first"_phrase : "heights.next"_phrase,
             {someLength(x.value)});
    geometry.knownHeights.emplace_back(
        x.value, step.define("y"_role.sub(structure.letterAt(at.point)), dim::length,
                             geometry.axis.segmentOf(at).height(x)));
  }
}

} // namespace

AppliedLoads placeLoads(const std::vector<AppliedLoad>& loads, const Structure& structure,
                        const std::optional<Resultants>& onBeam) {
  std::vector<Remark> descriptions;
  LoadPlacer placer(loads, structure);
  std::optional<DeckLoads> deck;
  std::vector<Loading::Item> onRib;
  std::vector<Loading::Item> onDeck;
  std::size_t source = 0;
  Faults faults;
  for (const AppliedLoad& load : loads) {
    faults.attempt(load.origin, [&] {
      LoadPlacer::Placed placed = std::visit(placer, load.load);
      const bool standsOnDeck = placed.onDeck && !structure.columns.empty();
      if (standsOnDeck) {
        if (!deck) {
          deck.emplace(structure, onBeam ? structure.dimensions.sheet().scratch()
                                         : structure.dimensions.open("deck.title"_phrase));
        }
        placed.onDeck(*deck);
        placed.description = {"load.on_deck"_phrase, {nested(placed.description)}};
      }
      for (LoadPtr& part : placed.loads) {
        (standsOnDeck ? onDeck : onRib).push_back({std::move(part), load.origin, source});
      }
      descriptions.push_back(std::move(placed.description));
    });
    ++source;
  }
  faults.throwIfAny();
  std::vector<LoadPicture> stated;
  if (deck) {
    stated = Loading(structure.geometry, onRib).pictures();
    std::ranges::move(Loading(structure.geometry, onDeck).pictures(), std::back_inserter(stated));
    for (LoadPtr& column : deck->onRib()) {
      onRib.push_back({std::move(column), Origin::Unknown, source++});
    }
  }
  showPlaces(structure, placer);
  return {Loading(structure.geometry, std::move(onRib), onBeam),
          std::move(descriptions),
          std::move(stated),
          onDeck.size(),
          mapped(placer.angles,
                 [](const auto& each) { return PlaceByAngle{each.first.point, each.second}; }),
          std::move(placer.totals)};
}

std::vector<LoadPicture> AppliedLoads::asStated() const {
  std::vector<LoadPicture> pictures = onDeck > 0 ? stated : loading.pictures();
  for (LoadPicture& picture : pictures) {
    auto* spread = std::get_if<DistributedPicture>(&picture);
    for (const SpreadTotal& each : totals) {
      if (spread != nullptr && spread->start.name == each.intensity.result.name) {
        spread->total = each.total;
      }
    }
  }
  return pictures;
}

} // namespace intrados
