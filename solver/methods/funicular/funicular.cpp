#include "solver/methods/funicular/funicular.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/admissible_loads.hpp"
#include "solver/methods/funicular/pressure.hpp"
#include "solver/methods/funicular/self_shaping.hpp"
#include "solver/methods/funicular/turning_point.hpp"
#include "solver/methods/sections/force_along.hpp"
#include "solver/methods/sections/section.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/loading/applied_loads.hpp"
#include "solver/model/shapes/crowned.hpp"

#include <algorithm>

namespace intrados {
Reactions fromBeam(const Reactions& beam, const Formula& inward, const Formula& heightOfB,
                   const Formula& span, const OpenStep& step) {
  const Formula lift = inward * heightOfB / span;
  step.say(lift.isNothing() ? "funicular.same_verticals"_phrase
                            : "funicular.tilted_verticals"_phrase);
  const auto [atA, atB] = defineVerticals(step, beam[verticalA] + lift, beam[verticalB] - lift);
  return Reactions::onPins(atA, atB, inward);
}

namespace {

Structure beamUnder(Geometry chord, const Problem& problem) {
  Structure beam = Structure::simplySupported(std::move(chord));
  if (problem.deck) {
    beam.placeDeck(*problem.deck);
  }
  return beam;
}

/// The shape is the chord AB plus or minus M₀/H; one more condition fixes H.
class FunicularShape {
public:
  FunicularShape(const Problem& problem, const OpenStep& group)
      : problem_(&problem), kind_(&kindOf(problem.shape)), group_(group),
        stated_(problem.shape, group.sheet()), beam_(beamUnder(chord(group.sheet()), problem)),
        loading_(placeLoads(problem.loads, beam_).loading) {}

  FoundShape derive() {
    const OpenStep statics = group_.open("beam.title"_phrase);
    statics.say(kind_->word("funicular.idea"_phrase));
    const ForceSystem system{
        &loading_, solveStatics(beam_, loading_, {Release::Beam, Case::Released}, statics.runOn())};
    const OpenStep along = group_.open("funicular.moment_title"_phrase);
    along.say("along.moment"_phrase);
    const bool byCorners = isShortPolygon();
    const AxisFunction moment =
        forceAlong(beam_, system, Scalar::Moment, "moment"_role.in(Case::Released),
                   byCorners ? group_.sheet().scratch() : along);
    if (byCorners) {
      workCorners(moment.portions, system, along);
    }

    const OpenStep step = group_.open(problem_->shape.thrust ? "no_loads.title"_phrase
                                                             : kind_->word("thrust.title"_phrase));
    const Quantity thrust = problem_->shape.thrust      ? givenThrust(moment.portions)
                            : problem_->shape.riseFromA ? thrustFromLevels(moment, step)
                                                        : thrustFromPoint(moment, step);
    if (sign(thrust.value) <= 0) {
      throw Refused(kind_->word("funicular.in_tension"_phrase));
    }
    const Reactions reactions =
        fromBeam(system.reactions, kind_->turned(thrust), heightOfB_, beam_.span(), step);
    return {trace(moment, thrust), reactions, loading_.resolved()};
  }

private:
  struct Corner {
    Quantity x;
    Quantity moment;
  };

  /// Whether it is an arch of a few straight lengths, whose corners are all that need working.
  [[nodiscard]] bool isShortPolygon() const {
    return kind_->thrustSign > 0 && !problem_->shape.riseFromA && !group_.sheet().isSymbolic() &&
           !loading_.isMany() && hasOnlyPointLoads(*problem_);
  }

  void workCorners(const Portions& portions, const ForceSystem& system, const OpenStep& step) {
    step.say("funicular.corners"_phrase);
    system_ = system;
    for (std::size_t index = 1; index < portions.size(); ++index) {
      const Station& at = portions.start(index);
      const Quantity x = placeNamed("x"_role, at.point.x, dim::length);
      step.say("heights.next"_phrase, {someLength(x.value)});
      corners_.push_back({x, momentOfBeamAt(at, step)});
    }
  }

  /// The given H. The check then uses the first corner of a cable, or else midspan, unless
  /// symbols hide which portion holds it.
  Quantity givenThrust(const Portions& portions) {
    const Length middle = Length(beam_.geometry.span) / 2;
    const bool isPlaced = std::ranges::all_of(portions.stations(), [&](const Station& at) {
      return knownSign(at.point.x - middle.value()).has_value();
    });
    const bool hasCorner = kind_->thrustSign < 0 && portions.size() > 1 &&
                           !loading_.componentsAt(portions.end(0)).empty();
    known_ = isPlaced && !hasCorner ? middle : portions.end(0).x();
    return group_.sheet().given("thrust"_role, problem_->shape.thrust.value(), dim::force);
  }

  Geometry chord(Worksheet& sheet) {
    const Shape& shape = problem_->shape;
    if (!shape.through.empty()) {
      points_.emplace(shape, sheet);
      heightOfB_ = leaf(points_->y2);
    } else if (stated_.heightOfB) {
      heightOfB_ = stated_.heightOfB->formula();
    }
    // The beam is drawn and cut level: its height plays no part under vertical loads.
    const Quantity span = points_ ? points_->span : required(stated_.span);
    Geometry geometry = levelLine(span, sheet);
    geometry.findCrown = [geometry, givenAtMiddle =
                                        shape.rise.has_value()](const OpenStep& /*step*/) -> Crown {
      if (!givenAtMiddle) {
        throw Refused("funicular.crown_unknown"_phrase);
      }
      return {geometry.axis.atX(geometry.span.value / 2), {}, {}};
    };
    return geometry;
  }

  [[nodiscard]] Quantity thrustFromPoint(const AxisFunction& moment, const OpenStep& step) {
    step.say(points_ ? "funicular.given_point"_phrase : "funicular.given_middle"_phrase);
    if (!points_) {
      known_ = Length(beam_.geometry.span) / 2;
      return thrustAt(moment, beam_.span() / 2, required(stated_.rises[0]), step);
    }
    known_ = points_->x1;
    const Formula above = points_->y1 - heightOfB_ * points_->x1 / beam_.span();
    const Quantity offset =
        step.define("from_chord"_role, dim::length,
                    positiveFirst(kind_->thrustSign > 0 ? above : negated(above)));
    if (offset.value.isZero()) {
      throw Refused("shape.points_in_line"_phrase);
    }
    return thrustAt(moment, points_->x1, offset, step);
  }

  [[nodiscard]] Quantity thrustFromLevels(const AxisFunction& moment, const OpenStep& step) {
    const Quantity fromA = required(stated_.rises[0]);
    const Quantity turn = findTurningPoint(moment, fromA, required(stated_.rises[1]), step);
    known_ = turn;
    step.say("turning.thrust"_phrase);
    return thrustAt(moment, turn,
                    step.define("from_chord"_role, dim::length,
                                fromA - kind_->turned(heightOfB_) * turn / beam_.span()),
                    step);
  }

  /// `offset` is how far the shape stands from the chord at x.
  [[nodiscard]] Quantity thrustAt(const AxisFunction& moment, const Formula& x,
                                  const Formula& offset, const OpenStep& step) const {
    return step.define("thrust"_role, dim::force, momentAtKnownPoint(moment, x, step) / offset,
                       kind_->thrustSense);
  }

  [[nodiscard]] Quantity momentAtKnownPoint(const AxisFunction& moment, const Formula& x,
                                            const OpenStep& step) const {
    const Station at = beam_.axis().atX(known_.value());
    if (corners_.empty()) {
      return step.define("moment"_role.in(Case::Released), dim::moment,
                         instantiate(moment.after(at).evaluate(), runningX().value, x));
    }
    const auto corner = std::ranges::find(corners_, known_.value(),
                                          [](const Corner& each) { return each.x.value; });
    return corner != corners_.end() ? corner->moment : momentOfBeamAt(at, step);
  }

  [[nodiscard]] Quantity momentOfBeamAt(const Station& at, const OpenStep& step) const {
    return Section(beam_, at, step.brief())
        .force(Scalar::Moment, system_.value(), Side::Right, "moment"_role.in(Case::Released));
  }

  /// The height of each corner, with its x.
  [[nodiscard]] std::vector<std::pair<Value, Quantity>> raiseCorners(const Quantity& thrust,
                                                                     const OpenStep& step) const {
    return mapped(corners_, [&](const Corner& corner) {
      step.say("heights.next"_phrase, {someLength(corner.x.value)});
      return std::pair(corner.x.value,
                       step.define("y"_role, dim::length,
                                   heightOfB_ * corner.x / beam_.span() + corner.moment / thrust));
    });
  }

  [[nodiscard]] Geometry trace(const AxisFunction& moment, const Quantity& thrust) const {
    const OpenStep step = group_.open("funicular.shape_title"_phrase);
    step.say(kind_->word("funicular.shape"_phrase));
    const Portions& portions = moment.portions;
    const Formula chordHeight = heightOfB_ * Formula::symbol(runningX()) / beam_.span();
    std::vector<SegmentPtr> segments;
    std::vector<Point> junctions{{0, 0}};
    const OpenStep inX = corners_.empty() ? step : group_.sheet().scratch();
    for (std::size_t index = 0; index < portions.size(); ++index) {
      portions.introduce(index, inX);
      const Quantity y = inX.define("y"_role, dim::length,
                                    chordHeight + kind_->turned(moment.formulas[index] / thrust));
      const Curve limits = portions.curve(index);
      const SegmentPtr curve = graphSegment(limits.from, limits.to, y.value);
      const Point end = curve->pointAt(limits.to);
      segments.push_back(corners_.empty() ? curve : straightSegment(junctions.back(), end));
      junctions.push_back(end);
    }
    junctions.back().y = heightOfB_.evaluate();
    Geometry geometry(Axis(std::move(segments), junctions), beam_.geometry.span, group_);
    geometry.kind = kind_;
    geometry.findsDimensions = true;
    geometry.findsEquation = corners_.empty();
    geometry.knownHeights = raiseCorners(thrust, step);
    if (points_) {
      points_->mark(geometry, "shape.funicular_through"_phrase);
      return geometry;
    }
    geometry.middle = geometry.axis.atX(known_.value());
    stateFoundShape(geometry, stated_, known_);
    if (stated_.riseIsAtMidspan) {
      geometry.findCrown = nullptr; // Midspan need not be the crown.
    }
    return geometry;
  }

  const Problem* problem_;
  const StructureKind* kind_;
  OpenStep group_;
  StatedDimensions stated_;
  std::optional<ThreePoints> points_;
  Formula heightOfB_;
  Structure beam_;
  Loading loading_;
  /// The x of the point that fixes H.
  Length known_;
  /// Of a polygon that is worked corner by corner, with the forces on its beam.
  std::vector<Corner> corners_;
  std::optional<ForceSystem> system_;
};

} // namespace

FoundShape shapeFromBeam(const Problem& stated, const OpenStep& group) {
  Problem problem = stated;
  problem.shape = withBothRises(stated.shape);
  FoundShape found = FunicularShape(problem, group).derive();
  const auto placedByCrown = std::ranges::find_if(problem.loads, usesCrown);
  // The crown is sought on a copy, to keep the search out of the working.
  if (placedByCrown != problem.loads.end() &&
      2 * Geometry(found.geometry).crown(group.sheet().scratch()).x.value !=
          found.geometry.span.value) {
    throw Refused("funicular.crown_unknown"_phrase, placedByCrown->origin);
  }
  return found;
}

namespace {

FoundShape archFromBeam(const Problem& problem, Worksheet& sheet) {
  requireFunicularLoads(problem);
  FoundShape found = shapeFromBeam(problem, sheet.group());
  Geometry& geometry = found.geometry;
  // With no bending anywhere the hinge's place matters only to other loads and to displacements.
  if (problem.shape.thrust || (problem.shape.rise && !problem.shape.levelOfB)) {
    try {
      const Station crown =
          blaming(Origin::Unknown, [&] { return geometry.crown(sheet.scratch()).at; });
      geometry.middle = crown.point == geometry.middle->point ? geometry.middle : crown;
    } catch (const Refused&) {
      geometry.middleIsCrown = false;
    }
  }
  return found;
}

} // namespace

FoundShape deriveShape(const Problem& stated, Worksheet& sheet) {
  const Problem problem = withHingePlaced(stated);
  blaming(problem.shape.origin, [&] { requirePositiveDimensions(problem.shape); });
  const bool isPressure =
      !problem.loads.empty() && std::ranges::all_of(problem.loads, [](const AppliedLoad& applied) {
        return std::holds_alternative<RadialLoad>(applied.load);
      });
  return byFirstRoute<FoundShape>({
      {loadsFollowShape(problem), [&] { return shapeUnderOwnLoad(problem, sheet); }},
      {isPressure && !problem.shape.thrust,
       [&] { return FoundShape{shapeUnderPressure(problem, sheet)}; }},
      {always, [&] { return archFromBeam(problem, sheet); }},
  });
}

void stateFoundShape(Geometry& geometry, const StatedDimensions& stated, const Length& x) {
  if (const auto& rise = stated.rises[0]) {
    setCrown(geometry, x, *rise);
    geometry.middle = geometry.landmarks.back();
  }
  stated.state(geometry, "shape.funicular"_phrase, "given.rise_at_midspan"_phrase);
}

Reactions beamReactions(const Structure& cable, const Loading& loading, const OpenStep& step) {
  const bool isLevel = cable.levelOfB().isNothing();
  if (!isLevel) {
    step.say("unit_load.beam_verticals"_phrase);
  }
  return solveStatics(cable, loading, {Release::Beam, isLevel ? Case::Actual : Case::Released},
                      step.runOn());
}

Reactions underPull(const Reactions& beam, const Quantity& pull, const Structure& cable,
                    const OpenStep& step) {
  return cable.levelOfB().isNothing() ? Reactions::onPins(beam[verticalA], beam[verticalB], -pull)
                                      : fromBeam(beam, -pull, cable.levelOfB(), cable.span(), step);
}

} // namespace intrados
