#include "solver/model/axis/cut.hpp"

#include "solver/derivation/formula_tools.hpp"

namespace intrados {
namespace {

Formula difference(const Formula& first, const Formula& second) {
  const bool plain =
      first.kind() != Formula::Kind::Symbol && second.kind() != Formula::Kind::Symbol;
  return plain && first.evaluate() == second.evaluate() ? Formula(0)
                                                        : positiveFirst(first - second);
}

} // namespace

Formula Cut::past(const Length& x) const {
  return names ? difference(names->x, geometry->written(x)) : geometry->written(at.x() - x);
}

Formula Cut::before(const Length& x) const {
  return names ? difference(geometry->written(x), names->x) : geometry->written(x - at.x());
}

Formula Cut::above(const Length& y) const {
  return names ? difference(names->y, geometry->written(y)) : geometry->written(at.y() - y);
}

Formula Cut::below(const Length& y) const {
  return names ? difference(geometry->written(y), names->y) : geometry->written(y - at.y());
}

Value Cut::parameter() const {
  return running ? geometry->axis.segmentOf(at).curve().variable : geometry->axis.parameter(at);
}

bool Cut::leaves(const Station& behind) const {
  const int order = geometry->axis.order(behind, at);
  return order < 0 || (order == 0 && side == Side::Right);
}

Cut runningCut(const Geometry& geometry, const Station& start) {
  const Curve& curve = geometry.axis.segmentOf(start).curve();
  const auto coordinate = [&](const Name& name, const Value& value) -> Formula {
    const Quantity quantity{name, value, dim::length};
    return value == curve.variable ? Formula::symbol(quantity) : Formula(quantity);
  };
  const bool vertical = !curve.x.dependsOn(curve.variable);
  const Formula x = vertical ? geometry.written(start.x()) : coordinate("x"_role, curve.x);
  return {&geometry, start, Side::Right, Coordinates{x, coordinate("y"_role, curve.y)}, true};
}

} // namespace intrados
