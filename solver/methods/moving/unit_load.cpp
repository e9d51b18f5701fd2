#include "solver/methods/moving/unit_load.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/sections/portions.hpp"
#include "solver/model/loads/concentrated.hpp"

namespace intrados {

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

} // namespace intrados
