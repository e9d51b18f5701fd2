#include "solver/methods/funicular/cable_shape.hpp"

#include "solver/derivation/blame.hpp"

#include "solver/derivation/iteration.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/funicular/admissible_loads.hpp"
#include "solver/methods/funicular/hangers.hpp"
#include "solver/methods/funicular/self_shaping.hpp"
#include "solver/methods/statics/statics.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// The cable is level at its lowest point, so a cut there shows H alone.
Reactions cutAtLowestPoint(const Structure& structure, const Loading& loading,
                           const OpenStep& parent) {
  const Geometry& geometry = structure.geometry;
  const Station& lowest = structure.hinge();
  const OpenStep step = parent.open("pull.title"_phrase);
  Formula load;
  for (const LoadPicture& picture : loading.pictures()) {
    load = load + std::get<DistributedPicture>(picture).start;
  }
  if (loading.size() > 1) {
    step.say("cable.one_load"_phrase);
    load = step.define("intensity"_role, dim::intensity, load);
  }
  const Formula run = geometry.written(lowest.x());
  const Formula sag = geometry.written(-lowest.y());
  step.say("cable.lowest_point"_phrase, {load * run, geometry.written(lowest.x() / 2), sag});
  const Quantity weight{"resultant"_role, (load * run).evaluate(), dim::force};
  const Formula unknown = step.unknown("thrust"_role, dim::force);

  const Cut cut = cutAt(structure, lowest);
  FreeBodyFigure figure = partBody(structure, {&loading, {}}, cut, Side::Left);
  figure.landmarks.push_back({"C", lowest.point});
  figure.forces = {{structure.axis().a().point,
                    {-lowest.point.x, -2 * lowest.point.y},
                    {"tension"_role, 1, dim::force}},
                   {lowest.point, {1, 0}, unknown.quantity()}};
  figure.resultants = {{{lowest.point.x / 2, 0}, {0, -1}, weight}};
  figure.momentCentre = structure.axis().a().point;
  step.add(std::move(figure));

  const bool level = lowest.x().isSameAs(Length(geometry.span) / 2);
  const Quantity pull = step.define("thrust"_role, dim::force,
                                    level ? load * square(structure.span()) / (8 * sag)
                                          : load * square(run) / (2 * sag),
                                    Sense::Tension);
  step.say("cable.own_side"_phrase);
  const auto [atA, atB] = defineVerticals(
      step, load * run,
      level ? std::nullopt
            : std::optional(load * geometry.written(structure.axis().b().x() - lowest.x())));
  return Reactions::onPins(atA, atB, -pull);
}

/// The sag of a uniformly loaded cable between level supports, from its given pull.
FoundShape sagUnderPull(const Problem& problem, Worksheet& sheet) {
  const OpenStep group = sheet.group();
  const StatedDimensions stated(problem.shape, sheet);
  const Quantity span = required(stated.span);
  const Quantity pull = sheet.given("thrust"_role, problem.shape.thrust.value(), dim::force);
  const Quantity load =
      sheet.given("intensity"_role, std::get<DistributedLoad>(problem.loads.front().load).start,
                  dim::intensity);
  const OpenStep step = group.open("cable.sag_title"_phrase);
  step.say("cable.sag_from_pull"_phrase);
  const Quantity sag = step.define("sag"_role, dim::length, load * square(span) / (8 * pull));
  step.say("cable.own_side"_phrase);
  const auto [atA, atB] = defineVerticals(step, load * span / 2);

  Geometry geometry =
      buildGeometry({.kind = ShapeKind::Cable, .span = span.value, .rise = sag.value}, sheet);
  geometry.working.needs(group);
  geometry.findsDimensions = true;
  stateFoundShape(geometry, stated);
  return {.geometry = std::move(geometry), .reactions = Reactions::onPins(atA, atB, -pull)};
}

FoundShape parabolaOverGirder(const Problem& problem, Worksheet& sheet) {
  Geometry parabola = buildGeometry(problem.shape, sheet);
  const Assumptions exists(parabola.implied);
  return {.geometry = problem.hangers == 0 ? std::move(parabola)
                                           : onHangers(std::move(parabola), problem.hangers,
                                                       problem.hinge.has_value()),
          .theory = kindOf(problem).assumption ? spreadOverHangers : FoundShape::Method()};
}

/// Statics takes the given point as a hinge, or has the given pull. The working finds the shape
/// afterwards.
FoundShape shapeAfterReactions(const Problem& problem, Worksheet& sheet) {
  Geometry geometry = shapeFromBeam(problem, sheet.scratch()).geometry;
  geometry.working = sheet.group();
  geometry.findsDimensions = false;
  // If a load is placed by the lowest point, that point is already known to be at midspan.
  const bool placesLoads = std::ranges::any_of(problem.loads, usesCrown);
  geometry.findCrown = [searched = geometry, placesLoads](const OpenStep& user) {
    return searched.crown(placesLoads ? user.sheet().scratch() : user);
  };
  FoundShape found{.geometry = std::move(geometry), .followsReactions = true};
  if (problem.shape.thrust) {
    const Quantity pull = sheet.given("thrust"_role, *problem.shape.thrust, dim::force);
    found.shortcut = [pull](const Structure& structure, const Loading& loading,
                            const OpenStep& parent) {
      const OpenStep step = parent.open("vertical.title"_phrase);
      return underPull(beamReactions(structure, loading, step), pull, structure, step);
    };
  }
  return found;
}

} // namespace

FoundShape shapeOfCable(const Problem& problem, Worksheet& sheet) {
  const Shape& shape = problem.shape;
  blaming(shape.origin, [&] { requirePositiveDimensions(shape); });
  if (!loadsFollowShape(problem)) {
    requireFunicularLoads(problem);
  }
  const bool isUniform = std::ranges::all_of(problem.loads, isUniformOnWholeSpan);
  const bool isLevel = shape.levelOfB.value_or(0).isZero();
  const bool knowsLowestPoint = shape.through.empty() && !shape.thrust;
  const bool knowsAPoint =
      !shape.through.empty() || (shape.rise && !shape.levelOfB && !shape.crownAt);
  const bool isPolygon = hasOnlyPointLoads(problem);
  const auto parabola = [&] {
    return FoundShape{.geometry = buildGeometry(shape, sheet), .shortcut = cutAtLowestPoint};
  };
  return byFirstRoute<FoundShape>({
      {problem.girder, [&] { return parabolaOverGirder(problem, sheet); }},
      {loadsFollowShape(problem), [&] { return shapeUnderOwnLoad(problem, sheet); }},
      {problem.method == SolutionMethod::Beam && !shape.crownAt,
       [&] { return shapeFromBeam(problem, sheet.group()); }},
      {isUniform && knowsLowestPoint, parabola},
      {isUniform && shape.thrust && isLevel && problem.loads.size() == 1,
       [&] { return sagUnderPull(problem, sheet); }},
      {(knowsAPoint || (shape.thrust && isPolygon)) &&
           problem.loads.size() <= Loading::mostInOneLine + 1,
       [&] { return shapeAfterReactions(problem, sheet); }},
      {always, [&] { return shapeFromBeam(problem, sheet.group()); }},
  });
}

Formula lengthOfParabola(const Formula& run, const Formula& slope) {
  const Formula secant = sqrt(1 + square(slope));
  return run / 2 * (secant + ln(slope + secant) / slope);
}

Quantity sagForLength(const Quantity& span, const Quantity& length, const Name& name,
                      const OpenStep& step, int finer) {
  const double run = span.value.toDouble();
  const double wanted = length.value.toDouble();
  const RealFunction miss = [=](double sag) {
    const double slope = 4 * sag / run;
    return run / 2 * (std::hypot(1, slope) + std::asinh(slope) / slope) - wanted;
  };
  // A change of sag is a small difference, so the root is refined beyond what doubles can give.
  constexpr std::int64_t parts = 100'000'000'000;
  const double rough = rootNear(miss, std::sqrt(3 * run * (wanted - run) / 8));
  const Value stride = approximate(span.value / parts);
  const Value near = stride * (1 + static_cast<std::int64_t>(rough / run * parts));
  const auto missAt = [&](const Value& depth) {
    return lengthOfParabola(span, Formula(4 * depth / span.value)).evaluate() - length.value;
  };
  const Value sag =
      approximate(near - missAt(near) * stride / (missAt(near + stride) - missAt(near)));
  return showSecant(miss, {name, sag, dim::length}, {"arc_length"_role, length.value, dim::length},
                    step, finer);
}

bool isUniformOnWholeSpan(const AppliedLoad& applied) {
  const auto* load = std::get_if<DistributedLoad>(&applied.load);
  return load != nullptr && !load->end && !load->start.hasVariables() &&
         load->range.kind == Range::Kind::Whole && !load->alongAxis &&
         load->direction == Direction::Down && knownSign(load->start) == 1;
}

} // namespace intrados
