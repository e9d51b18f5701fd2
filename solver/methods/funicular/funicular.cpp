#include "solver/methods/funicular/funicular.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/admissible_loads.hpp"
#include "solver/methods/funicular/pressure.hpp"
#include "solver/methods/funicular/self_shaping.hpp"
#include "solver/methods/funicular/turning_point.hpp"
#include "solver/methods/sections/force_along.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/loading/applied_loads.hpp"
#include "solver/model/segments/graph.hpp"
#include "solver/model/segments/straight.hpp"
#include "solver/model/shapes/crowned.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <algorithm>

namespace intrados {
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
  FunicularShape(const Problem& problem, const Page& group)
      : problem_(&problem), kind_(&kindOf(problem.shape)), group_(group),
        beam_(beamUnder(chord(group.sheet()), problem)),
        loading_(placeLoads(problem.loads, beam_).loading) {}

  FoundShape derive() {
    const Page statics = group_.open("beam.title"_phrase);
    statics.say(kind_->word("funicular.idea"_phrase));
    const ForceSystem system{
        &loading_, solveStatics(beam_, loading_, {Release::Beam, Case::Released}, statics.runOn())};
    const Page along = group_.open("funicular.moment_title"_phrase);
    along.say("along.moment"_phrase);
    const AxisFunction moment =
        forceAlong(beam_, system, Scalar::Moment, "moment"_role.in(Case::Released), along);

    const Page page = group_.open(problem_->shape.thrust ? "no_loads.title"_phrase
                                                         : kind_->word("thrust.title"_phrase));
    const Quantity thrust = problem_->shape.thrust      ? givenThrust(moment.portions)
                            : problem_->shape.riseFromA ? thrustFromLevels(moment, page)
                                                        : thrustFromPoint(moment, page);
    if (sign(thrust.value) <= 0) {
      throw Refused(kind_->word("funicular.in_tension"_phrase));
    }
    const Reactions reactions = reactionsFrom(system.reactions, thrust, page);
    return {trace(moment, thrust), reactions, loading_.resolved()};
  }

private:
  /// A difference of heights, turned over for a cable.
  [[nodiscard]] Formula upright(const Formula& difference) const {
    return positiveFirst(kind_->thrustSign > 0 ? difference : negated(difference));
  }
  [[nodiscard]] Quantity rise(const std::optional<Value>& value, const char* subscript) const {
    return stated(group_.sheet(), kind_->rise.sub(subscript), value);
  }

  /// The given H. The check then uses midspan, unless symbols hide which portion holds it.
  Quantity givenThrust(const Portions& portions) {
    const Length middle = Length(beam_.geometry.span) / 2;
    const bool isPlaced = std::ranges::all_of(portions.stations(), [&](const Station& at) {
      return knownSign(at.point.x - middle.value()).has_value();
    });
    known_ = isPlaced ? middle : portions.end(0).x();
    return group_.sheet().given("thrust"_role, problem_->shape.thrust.value(), dim::force);
  }

  Geometry chord(Worksheet& sheet) {
    const Shape& shape = problem_->shape;
    if (!shape.through.empty()) {
      points_.emplace(shape, sheet);
      heightOfB_ = leaf(points_->y2);
    } else if (shape.thrust) {
      const Value level = shape.levelOfB.value_or(0);
      heightOfB_ = knownSign(level) == -1 ? -leaf(sheet.given("level"_role, -level, dim::length))
                                          : leaf(sheet.given("level"_role, level, dim::length));
    } else if (shape.riseFromA) {
      const Formula step = rise(shape.riseFromA, "1") - rise(shape.riseFromB, "2");
      heightOfB_ = step.evaluate().isZero() ? Formula(0) : upright(step);
    }
    // The beam is drawn and cut level: its height plays no part under vertical loads.
    const Quantity span = points_ ? points_->span : stated(sheet, "span"_role, shape.span);
    Geometry geometry(Axis({straightSegment({0, 0}, {span.value, 0})}, {{0, 0}, {span.value, 0}}),
                      span, sheet.group());
    geometry.findCrown = [geometry,
                          givenAtMiddle = shape.rise.has_value()](const Page& /*page*/) -> Crown {
      if (!givenAtMiddle) {
        throw Refused("funicular.crown_unknown"_phrase);
      }
      return {geometry.axis.atX(geometry.span.value / 2), {}, {}};
    };
    return geometry;
  }

  [[nodiscard]] Quantity thrustFromPoint(const AxisFunction& moment, const Page& page) {
    const Formula x = points_ ? Formula(points_->x1) : beam_.span() / 2;
    known_ = points_ ? Length(points_->x1) : Length(beam_.geometry.span) / 2;
    page.say(points_ ? "funicular.given_point"_phrase : "funicular.given_middle"_phrase);
    Formula offset = points_ ? Formula(0) : Formula(rise(problem_->shape.rise, ""));
    if (points_) {
      const Formula aboveChord = points_->y1 - heightOfB_ * x / beam_.span();
      offset = page.define("from_chord"_role, dim::length, upright(aboveChord));
      if (offset.evaluate().isZero()) {
        throw Refused("shape.points_in_line"_phrase);
      }
    }
    return thrustAt(moment, x, offset, page);
  }

  [[nodiscard]] Quantity thrustFromLevels(const AxisFunction& moment, const Page& page) {
    const Quantity fromA = rise(problem_->shape.riseFromA, "1");
    const Quantity turn =
        findTurningPoint(moment, fromA, rise(problem_->shape.riseFromB, "2"), page);
    known_ = turn;
    page.say("turning.thrust"_phrase);
    return thrustAt(moment, turn,
                    page.define("from_chord"_role, dim::length,
                                fromA - kind_->turned(heightOfB_) * turn / beam_.span()),
                    page);
  }

  /// `offset` is how far the shape stands from the chord at x.
  [[nodiscard]] Quantity thrustAt(const AxisFunction& moment, const Formula& x,
                                  const Formula& offset, const Page& page) const {
    const Value there = moment.after(beam_.axis().atX(known_.value())).evaluate();
    const Quantity peak = page.define("moment"_role.in(Case::Released), dim::moment,
                                      instantiate(there, runningX().value, x));
    return page.define("thrust"_role, dim::force, peak / offset, kind_->thrustSense);
  }

  [[nodiscard]] Reactions reactionsFrom(const Reactions& beam, const Quantity& thrust,
                                        const Page& page) const {
    const Formula lift = kind_->turned(thrust * heightOfB_ / beam_.span());
    page.say(lift.isNothing() ? "funicular.same_verticals"_phrase
                              : "funicular.tilted_verticals"_phrase);
    const Quantity atA =
        page.define("vertical"_role.sub("A"), dim::force, beam[verticalA] + lift, Sense::Upward);
    const Quantity atB =
        page.define("vertical"_role.sub("B"), dim::force, beam[verticalB] - lift, Sense::Upward);
    return Reactions::onPins(atA, atB, kind_->turned(thrust));
  }

  [[nodiscard]] Geometry trace(const AxisFunction& moment, const Quantity& thrust) const {
    const Page page = group_.open("funicular.shape_title"_phrase);
    page.say(kind_->word("funicular.shape"_phrase));
    const Portions& portions = moment.portions;
    const Formula chordHeight = heightOfB_ * Formula::symbol(runningX()) / beam_.span();
    std::vector<SegmentPtr> segments;
    std::vector<Point> junctions{{0, 0}};
    for (std::size_t index = 0; index < portions.size(); ++index) {
      portions.introduce(index, page);
      const Quantity y = page.define("y"_role, dim::length,
                                     chordHeight + kind_->turned(moment.formulas[index] / thrust));
      const Curve limits = portions.curve(index);
      segments.push_back(graphSegment(limits.from, limits.to, y.value));
      junctions.push_back(segments.back()->pointAt(limits.to));
    }
    junctions.back().y = heightOfB_.evaluate();
    Geometry geometry(Axis(std::move(segments), junctions), beam_.geometry.span, group_);
    geometry.kind = kind_;
    geometry.findsDimensions = true;
    geometry.findsEquation = true;
    describe(geometry);
    return geometry;
  }

  void describe(Geometry& geometry) const {
    const Shape& shape = problem_->shape;
    if (shape.thrust) {
      geometry.middle = geometry.axis.atX(known_.value());
      describeByThrust(geometry, shape);
    } else if (points_) {
      points_->mark(geometry, kind_->word("shape.funicular_through"_phrase));
    } else if (shape.riseFromA) {
      describeByRises(geometry, known_, rise(shape.riseFromA, "1"), rise(shape.riseFromB, "2"));
    } else {
      describeByRises(geometry, known_, rise(shape.rise, ""), {});
      geometry.findCrown = nullptr; // The rise is given at midspan, which need not be the crown.
    }
  }

  const Problem* problem_;
  const StructureKind* kind_;
  Page group_;
  std::optional<ThreePoints> points_;
  Formula heightOfB_;
  Structure beam_;
  Loading loading_;
  /// The x of the point that fixes H.
  Length known_;
};

} // namespace

FoundShape shapeFromBeam(const Problem& stated, const Page& group) {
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

void describeByRises(Geometry& geometry, const Length& x, const Quantity& fromA,
                     const std::optional<Quantity>& fromB) {
  const StructureKind& kind = *geometry.kind;
  setCrown(geometry, x, fromA);
  geometry.middle = geometry.landmarks.back();
  geometry.description = {kind.word("shape.funicular"_phrase), {geometry.span, fromA}};
  if (fromB) {
    markRiseFromB(geometry, fromA, *fromB);
    geometry.description = {kind.word("shape.funicular_levels"_phrase),
                            {geometry.span, fromA, *fromB}};
  }
}

void describeByThrust(Geometry& geometry, const Shape& shape) {
  std::vector<Remark> givens{{"given.span"_phrase, {geometry.span}}};
  if (const Value level = shape.levelOfB.value_or(0); level.isZero()) {
    givens.emplace_back("given.level_supports"_phrase);
  } else {
    const bool below = knownSign(level) == -1;
    const Quantity step =
        geometry.working.sheet().given("level"_role, below ? -level : level, dim::length);
    givens.push_back({below ? "given.b_below"_phrase : "given.b_above"_phrase, {step}});
    geometry.axis.nameB(geometry.span, Length(step) * (below ? -1 : 1));
    geometry.dimensions.push_back(
        {DimensionLine::Kind::Vertical, geometry.axis.a().point, geometry.axis.b().point, step});
  }
  geometry.description = {geometry.kind->word("shape.funicular_with"_phrase), {givens}};
}

} // namespace intrados
