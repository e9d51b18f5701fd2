#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/moving/influence.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/loads/loads.hpp"

namespace intrados {
namespace {

/// On a determinate structure only the load's x matters, whatever the shape.
std::vector<UnitStretch> stretchesByX(const Structure& structure, bool hinged) {
  const Quantity xi{"xi", Value::variable("xi"), dim::length};
  std::vector<Value> ends{0, structure.geometry.span.value};
  if (hinged && !structure.hinge.value().point.x.isZero() && structure.hinge->point.x != ends[1]) {
    ends.insert(ends.begin() + 1, structure.hinge->point.x);
  }
  std::vector<UnitStretch> stretches;
  for (std::size_t index = 1; index < ends.size(); ++index) {
    const Value& from = ends[index - 1];
    const Value& to = ends[index];
    stretches.push_back({xi,
                         0,
                         {xi.value, from, to, xi.value, 0},
                         from,
                         to,
                         {0, {xi.value, 0}, xi.value, (from + to) / 2},
                         {}});
  }
  return stretches;
}

std::vector<UnitStretch> stretchesAlongAxis(const Structure& structure) {
  std::vector<Station> breaks;
  if (structure.hinge) {
    breaks.push_back(*structure.hinge);
  }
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
    const char* name = segment.runsWithX() ? "xi" : "omega";
    const Quantity variable{name, Value::variable(name), segment.variable().dimension};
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

} // namespace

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

Loading unitLoadAt(const Geometry& geometry, const Station& at) {
  Loading loading(geometry);
  loading.add(pointLoad(at, {{}, 1, dim::number}, Direction::Down));
  return loading;
}

Formula unitEffect(const Structure& structure, Scalar scalar, const Reactions& reactions,
                   const Cut& cut, const Tangent& tangent, Side loadSide) {
  // The part without the load needs no term for it.
  return sectionForce(structure, scalar,
                      netForces(structure, reactions, {}, cut, opposite(loadSide)), tangent);
}

const std::vector<UnitStretch>& InfluenceLines::unitReactions(const Page& user, bool onBeam) {
  const Structure& structure = arch_->structure;
  if (structure.geometry.hangs && !structure.girder) {
    throw Refused("influence.cable"_phrase);
  }
  return reactions_.at(onBeam ? 1 : 0).get(user, [&](const Page& group) {
    const bool byX = onBeam || structure.indeterminacy() == 0;
    std::vector<UnitStretch> stretches =
        byX ? stretchesByX(structure, !onBeam && structure.hinge) : stretchesAlongAxis(structure);
    for (UnitStretch& stretch : stretches) {
      const Page page =
          group.open({onBeam ? "unit_load.beam_title"_phrase : "unit_load.title"_phrase,
                      {someLength(stretch.fromX), someLength(stretch.toX)}});
      page.say(stretch.variable.dimension == dim::length ? "unit_load.at_x"_phrase
                                                         : "unit_load.at_angle"_phrase);
      const Loading load = unitLoadAt(structure.geometry, stretch.load);
      const Page perUnit = page.brief().per(dim::force);
      stretch.reactions = onBeam ? solveStatics(structure, load, {Release::Beam, "0"}, perUnit)
                                 : arch_->reactionsTo(load, perUnit);
    }
    return stretches;
  });
}

} // namespace intrados
