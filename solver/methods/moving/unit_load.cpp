#include "solver/methods/moving/unit_load.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/statics/portions.hpp"
#include "solver/model/loads/concentrated.hpp"

#include <algorithm>

namespace intrados {
namespace {

UnitStretch stretchOfX(const Value& from, const Value& to) {
  const Quantity xi = "xi"_role.variable();
  return {xi,   0,  {xi.value, from, to, xi.value, 0},
          from, to, {0, {xi.value, 0}, xi.value, (from + to) / 2},
          {}};
}

} // namespace

std::vector<UnitStretch> stretchesByX(const Structure& structure, bool hinged) {
  const Value& span = structure.geometry.span.value;
  const Value hinge = hinged ? structure.hinge().point.x : span;
  if (hinge.isZero() || hinge == span) {
    return {stretchOfX(0, span)};
  }
  return {stretchOfX(0, hinge), stretchOfX(hinge, span)};
}

std::vector<UnitStretch> stretchesAlongAxis(const Structure& structure,
                                            std::vector<Station> breaks) {
  breaks.insert(breaks.end(), structure.hinges.begin(), structure.hinges.end());
  if (structure.tie) {
    breaks.insert(breaks.end(), {structure.tie->left, structure.tie->right});
  }
  const Portions portions(structure.geometry, breaks);
  std::vector<UnitStretch> stretches;
  for (std::size_t index = 0; index < portions.size(); ++index) {
    const Segment& segment = portions.segment(index);
    if (segment.isVertical()) {
      continue;
    }
    const Quantity variable =
        (segment.runsWithX() ? "xi"_role : "omega"_role).variable(segment.variable().dimension);
    const Point point = segment.pointAt(variable.value);
    const Curve limits = portions.curve(index);
    const Station& start = portions.start(index);
    const Value& toX = portions.end(index).point.x;
    stretches.push_back({variable,
                         start.segment,
                         {variable.value, limits.from, limits.to, point.x, point.y},
                         start.point.x,
                         toX,
                         {start.segment, point, variable.value, (start.point.x + toX) / 2},
                         {}});
  }
  return stretches;
}

Value UnitStretch::parameterAt(const Axis& axis, const Value& x) const {
  if (x == fromX || x == toX) {
    return x == fromX ? curve.from : curve.to;
  }
  return curve.x == curve.variable ? x : axis.segment(segment).parameterAt({x, 0});
}

Reactions UnitStretch::reactionsAt(const Value& parameter) const {
  return reactions.each([&](const Formula& reaction) {
    Quantity size = unsignedPart(reaction).quantity();
    size.value = substitute(size.value, curve.variable, parameter);
    return reaction.kind() == Formula::Kind::Negation ? -leaf(size) : leaf(size);
  });
}

Loading::Item unitLoadOn(const Station& at) {
  return {pointLoad(at, {{}, 1, dim::number}, Direction::Down)};
}

Loading unitLoadAt(const Geometry& geometry, const Station& at) {
  return Loading(geometry, {unitLoadOn(at)});
}

Formula unitEffect(const Structure& structure, Scalar scalar, const Reactions& reactions,
                   const Cut& cut, const Tangent& tangent, Side loadSide) {
  // The part without the load needs no term for it.
  return forceOrStress(structure, scalar,
                       netForces(structure, reactions, {}, cut, opposite(loadSide)), cut, tangent);
}

void drawUnitLoad(const Structure& structure, const UnitStretch& stretch, Case loads,
                  const OpenStep& step) {
  const auto force = [&](const Name& name) { return step.unknown(name.in(loads), dim::force); };
  ifWithinReach([&] {
    const Station at = structure.axis().atX((2 * stretch.fromX + 3 * stretch.toX) / 5);
    const Loading load = unitLoadAt(structure.geometry, at);
    const Formula thrust =
        structure.holds(twoPins) ? structure.kind->turned(force("thrust"_role)) : Formula(0);
    FreeBodyFigure figure =
        wholeBody(structure, {&load, Reactions::onPins(force("vertical"_role.sub("A")),
                                                       force("vertical"_role.sub("B")), thrust)});
    if (structure.kind->picture.girder) {
      std::erase_if(figure.landmarks, [&](const Landmark& landmark) {
        return landmark.name == structure.kind->hingeCentre;
      });
    }
    const Point& a = structure.axis().a().point;
    figure.construction = {"caption.unit_load"_phrase,
                           {},
                           {},
                           {{DimensionLine::Kind::Horizontal, a, at.point, "xi"_role.variable()},
                            {DimensionLine::Kind::Horizontal, a, structure.axis().b().point,
                             structure.geometry.span}}};
    step.add(std::move(figure));
  });
}

std::vector<UnitStretch> solvedByBeamMoment(const Structure& structure,
                                            std::vector<UnitStretch> stretches, Case loads,
                                            const OpenStep& parent) {
  const OpenStep opened = parent.open("unit_load.anywhere_title"_phrase);
  opened.say("unit_load.at_x"_phrase);
  if (loads != Case::Actual) {
    opened.say("unit_load.marked"_phrase);
  }
  drawUnitLoad(structure, stretches.front(), loads, opened);
  const OpenStep step = opened.per(dim::force);
  const Geometry& geometry = structure.geometry;
  const Station& hinge = structure.hinge();
  const Formula span = structure.span();
  const Formula xi = Formula::symbol(stretches.front().variable);
  const Formula tilt = structure.holds(twoPins) ? structure.levelOfB() / span : Formula(0);
  const Case onBeam = tilt.isNothing() ? loads : Case::Released;
  step.needs(structure.dimensions);
  step.say(tilt.isNothing() ? "unit_load.verticals"_phrase : "unit_load.beam_verticals"_phrase);
  const Quantity atB = step.define("vertical"_role.sub("B").in(onBeam), dim::force, xi / span);
  const Quantity atA =
      step.define("vertical"_role.sub("A").in(onBeam), dim::force, (span - xi) / span);

  const Formula runA = geometry.written(hinge.x());
  const int upward = structure.kind->thrustSign;
  Formula arm =
      geometry.written((structure.tie ? hinge.y() - structure.tie->height : hinge.y()) * upward);
  if (!tilt.isNothing()) {
    step.say("unit_load.from_chord"_phrase);
    arm = step.define(
        "from_chord"_role, dim::length,
        positiveFirst(arm - structure.kind->turned(structure.levelOfB() * runA / span)));
  }
  const Name name = (structure.tie ? "tie_force"_role : "thrust"_role).in(loads);
  step.say("unit_load.thrust"_phrase, {name, arm});
  for (UnitStretch& stretch : stretches) {
    const bool onLeft = &stretch == &stretches.front();
    step.say(onLeft ? "unit_load.left_of_hinge"_phrase : "unit_load.right_of_hinge"_phrase);
    const Formula beam =
        onLeft ? atB * geometry.written(structure.axis().b().x() - hinge.x()) : atA * runA;
    const Quantity thrust = step.define(name, dim::force, over(beam, arm));
    const Formula inward = structure.kind->turned(thrust);
    stretch.reactions = structure.tie
                            ? Reactions{{verticalA, atA}, {verticalB, atB}, {tieForce, thrust}}
                            : Reactions::onPins(atA, atB, inward);
    if (!tilt.isNothing()) {
      stretch.reactions[verticalA] =
          step.define("vertical"_role.sub("A").in(loads), dim::force, atA + times(tilt, inward));
      stretch.reactions[verticalB] =
          step.define("vertical"_role.sub("B").in(loads), dim::force, atB - times(tilt, inward));
    }
  }
  return stretches;
}

Reactions reactionsWithLoadAt(const std::vector<UnitStretch>& stretches, const Axis& axis,
                              const Value& x) {
  const UnitStretch& stretch = *std::ranges::find_if(
      stretches, [&](const UnitStretch& each) { return compareLengths(x, each.toX) <= 0; });
  return stretch.reactionsAt(stretch.parameterAt(axis, x));
}

std::vector<UnitStretch> stretchesOfDeck(const Structure& structure,
                                         const std::vector<UnitStretch>& onRib) {
  std::vector<UnitStretch> panels;
  Reactions before = reactionsWithLoadAt(onRib, structure.axis(), 0);
  for (std::size_t column = 1; column < structure.columns.size(); ++column) {
    const Value& from = structure.columns[column - 1].point.x;
    const Value& to = structure.columns[column].point.x;
    const Reactions after = reactionsWithLoadAt(onRib, structure.axis(), to);
    UnitStretch& panel = panels.emplace_back(stretchOfX(from, to));
    for (const auto reaction : everyReaction) {
      const Value first = before[reaction].evaluate();
      panel.reactions[reaction] = Formula(first + (after[reaction].evaluate() - first) *
                                                      (panel.variable.value - from) / (to - from));
    }
    before = after;
  }
  return panels;
}

} // namespace intrados
