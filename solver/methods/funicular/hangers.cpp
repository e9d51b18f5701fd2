#include "solver/methods/funicular/hangers.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/refusal.hpp"
#include "solver/methods/funicular/funicular.hpp"

namespace intrados {

Geometry onHangers(Geometry parabola, std::size_t count, bool hingeMoved) {
  const OpenStep group = parabola.working.sheet().group();
  group.needs(parabola.working);
  const OpenStep step = group.open("hangers.polygon_title"_phrase);
  const Segment& curve = parabola.axis.segment(0);
  step.say("hangers.polygon"_phrase);

  step.define("below_chord"_role, dim::length, -curve.height(Formula::symbol(runningX())));
  Table table{{columnOf("x"_role, dim::length), columnOf("below_chord"_role, dim::length)}};
  std::vector<Point> corners{parabola.axis.a().point};
  std::vector<SegmentPtr> lengths;
  for (std::size_t index = 1; index <= count + 1; ++index) {
    corners.push_back(parabola.axis.atX(parabola.span.value * index / (count + 1)).point);
    lengths.push_back(straightSegment(corners[index - 1], corners[index]));
    table.rows.push_back({corners.back().x, -corners.back().y});
  }
  table.rows.pop_back();
  step.add(std::move(table));

  Geometry polygon(Axis(std::move(lengths), corners), parabola.span, group);
  polygon.axis.nameB(parabola.span, parabola.axis.b().y());
  polygon.kind = parabola.kind;
  // Statics needs the corners only for a sag that is not the stated one.
  polygon.findsDimensions = parabola.findsDimensions || hingeMoved || count % 2 == 0;
  polygon.description = parabola.description;
  polygon.dimensions = parabola.dimensions;
  polygon.shorthands = parabola.shorthands;
  polygon.implied = parabola.implied;
  for (const Station& named : parabola.landmarks) {
    if (const Station at = polygon.axis.atX(named.point.x); at.point == named.point) {
      polygon.landmarks.push_back(at.named(named.x(), named.y()));
    }
  }
  polygon.middle = polygon.at((parabola.middle ? *parabola.middle : parabola.crown(group).at).x());
  polygon.parabolaThroughHangers = std::make_shared<const Geometry>(std::move(parabola));
  return polygon;
}

Formula sagBelowChord(const Structure& structure, const OpenStep& step) {
  const Geometry& geometry = structure.geometry.hasSeparateHangers()
                                 ? *structure.geometry.parabolaThroughHangers
                                 : structure.geometry;
  const Formula heightOfB = structure.levelOfB();
  if (heightOfB.isNothing()) {
    return geometry.written(-geometry.at(Length(geometry.span) / 2).y());
  }
  step.needs(geometry.working);
  step.say("hangers.below_chord"_phrase);
  return step.define(
      "from_chord"_role, dim::length,
      positiveFirst(heightOfB / 2 - geometry.axis.segment(0).height(structure.span() / 2)));
}

Formula inHangers(const Structure& structure, Scalar scalar, const Formula& pull,
                  const OpenStep& step) {

  const Formula sag = sagBelowChord(structure, step);
  if (scalar == Scalar::HangerLoad) {
    return 8 * pull * sag / square(structure.span());
  }
  if (!structure.geometry.hasSeparateHangers()) {
    throw Refused("ask.hangers_not_counted"_phrase);
  }
  return 8 * pull * sag / (Formula(structure.axis().size()) * structure.span());
}

Reactions spreadOverHangers(const Structure& structure, const Loading& loading,
                            const OpenStep& parent) {
  const Formula span = structure.span();
  const Reactions beam = beamReactions(structure, loading, parent.open("vertical.title"_phrase));
  const OpenStep step = parent.open("pull.title"_phrase);
  step.say("girder.spreads"_phrase);
  const Formula whole =
      loading.isMany()
          ? beam[verticalA] + beam[verticalB]
          : loading.whole(Side::Right, cutAt(structure, structure.axis().a()), step).down;
  const std::size_t panels = structure.axis().size();
  Formula perLength = whole / span;
  if (structure.geometry.hasSeparateHangers()) {
    perLength = Formula(panels) *
                step.define("hanger_force"_role, dim::force, whole / Formula(panels - 1)) / span;
  }
  const Quantity load = step.define("hanger_load"_role, dim::intensity, perLength);
  const Formula sag = sagBelowChord(structure, step);

  const Quantity pull =
      step.define("thrust"_role, dim::force, load * square(span) / (8 * sag), Sense::Tension);
  return underPull(beam, pull, structure, step);
}

} // namespace intrados
