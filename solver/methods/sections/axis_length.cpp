#include "solver/methods/sections/axis_length.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/math/calculus.hpp"

namespace intrados {
namespace {

void showShallowLength(const Structure& structure, const Page& page) {
  const Axis& axis = structure.axis();
  const Curve& curve = axis.segment(0).curve();
  const auto coefficients = coefficientsIn(curve.y, curve.variable);
  if (axis.size() != 1 || !coefficients || coefficients->size() != 3) {
    return;
  }
  const Formula span = structure.span();
  const Geometry& geometry = structure.geometry;
  if (structure.heightOfB().isZero()) {
    page.say("length.shallow"_phrase);
    const Formula sag = geometry.written(-geometry.at(Length(geometry.span) / 2).y());
    page.define(Name("S").primed(), dim::length, span + 8 * square(sag) / (3 * span));
    return;
  }
  const Station& lowest = geometry.crown(page).at;
  if (!lowest.point.x.isZero() && lowest.point.x != axis.b().point.x) {
    page.say("length.shallow_levels"_phrase);
    const auto extra = [&](const Length& run, const Length& sag) {
      return 2 * square(geometry.written(sag)) / (3 * geometry.written(run));
    };
    page.define(Name("S").primed(), dim::length,
                span + extra(lowest.x(), -lowest.y()) +
                    extra(axis.b().x() - lowest.x(), axis.b().y() - lowest.y()));
  }
}

} // namespace

Quantity measureAxis(const Structure& structure, const Page& parent) {
  const Axis& axis = structure.axis();
  const Page page = parent.open("length.title"_phrase);
  structure.geometry.showCoordinates(page);
  page.say("length.method"_phrase);
  Formula sum;
  for (std::size_t index = 0; index < axis.size(); ++index) {
    const Segment& segment = axis.segment(index);
    const Curve& curve = segment.curve();
    const Name name = axis.size() == 1 ? Name("S") : Name("S").sub(index + 1);
    if (!derivative(curve.x, curve.variable).hasVariables() &&
        !derivative(curve.y, curve.variable).hasVariables()) {
      const Point& from = axis.junctions()[index].point;
      const Point& to = axis.junctions()[index + 1].point;
      const auto squared = [](const Value& side) {
        return side.isZero() ? Formula(0) : square(unsignedPart(signedConstant(side, dim::length)));
      };
      sum = sum +
            page.define(name, dim::length, sqrt(squared(to.x - from.x) + squared(to.y - from.y)));
      continue;
    }
    const Integral integral = evaluateIntegral(
        name, dim::length, segment.speed(), segment.variable(), curve.from, curve.to, Reach::Any);
    sum = sum + record(page, integral);
    if (!integral.antiderivative) {
      page.say("integral.numerical"_phrase);
    }
  }
  Quantity length = axis.size() == 1 ? sum.quantity() : page.define("S", dim::length, sum);
  if (structure.geometry.hangs) {
    showShallowLength(structure, page);
  }
  return length;
}

} // namespace intrados
