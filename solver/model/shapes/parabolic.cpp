#include "solver/model/shapes/parabolic.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/model/segments/graph.hpp"
#include "solver/model/shapes/crowned.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {
namespace {

Geometry parabola(const Shape& shape, const Quantity& span, const Page& page, FormulaOfX height,
                  FormulaOfX gradient) {
  const SegmentPtr segment = graphSegment(0, span.value, std::move(height), std::move(gradient));
  Geometry geometry(Axis({segment}, {{0, 0}, segment->pointAt(span.value)}), span, page);
  geometry.kind = &kindOf(shape);
  return geometry;
}

Geometry levelParabola(const Shape& shape, const Page& page) {
  const StructureKind& kind = kindOf(shape);
  const Quantity span = stated(page.sheet(), "span"_role, shape.span);
  const Quantity rise = stated(page.sheet(), kind.rise, shape.rise);
  const Formula h = kindOf(shape).turned(rise);
  Geometry geometry = parabola(
      shape, span, page, [=](const Formula& x) { return 4 * h * x * (span - x) / square(span); },
      [=](const Formula& x) { return 4 * h * (span - 2 * x) / square(span); });
  setCrown(geometry, Length(span) / 2, rise);
  geometry.description = {kind.word("shape.parabola"_phrase), {span, rise}};
  return geometry;
}

Geometry parabolaByVertex(const Shape& shape, const Quantity& span, const Quantity& l1,
                          const Quantity& h1, const Page& page) {
  const Formula h = kindOf(shape).turned(h1);
  return parabola(
      shape, span, page, [=](const Formula& x) { return h * x * (2 * l1 - x) / square(l1); },
      [=](const Formula& x) { return 2 * h * (l1 - x) / square(l1); });
}

Geometry crownedParabola(const Shape& shape, const Page& page) {
  Conditions conditions;
  const CrownedCurve curve(shape, page, conditions);
  Geometry geometry = parabolaByVertex(shape, curve.span(), curve.run(), curve.rise(), page);
  curve.mark(geometry);
  geometry.implied = conditions.implied();
  return geometry;
}

Geometry parabolaBetweenLevels(const Shape& shape, const Page& page) {
  const StructureKind& kind = kindOf(shape);
  const Quantity span = stated(page.sheet(), "span"_role, shape.span);
  const Quantity h1 = stated(page.sheet(), kind.rise.sub(1), shape.riseFromA);
  const Quantity h2 = stated(page.sheet(), kind.rise.sub(2), shape.riseFromB);
  page.say(kind.word("parabola.vertex"_phrase));
  page.add(Equation{page.unknown("run"_role.sub(1), dim::length) /
                        page.unknown("run"_role.sub(2), dim::length),
                    sqrt(h1 / h2),
                    {}});
  const Formula root1 = sqrt(Formula(h1));
  const Quantity l1 =
      page.define("run"_role.sub(1), dim::length, span * root1 / (root1 + sqrt(Formula(h2))));
  Geometry geometry = parabolaByVertex(shape, span, l1, h1, page);
  setCrownBetweenLevels(geometry, l1, h1, h2);
  geometry.description = {kind.word("shape.parabola_levels"_phrase), {span, h1, h2}};
  return geometry;
}

Geometry parabolaThrough(const Shape& shape, const Page& page) {
  const StructureKind& kind = kindOf(shape);
  const ThreePoints points(shape, page.sheet());
  const Formula x1 = points.x1;
  const Formula span = points.span;
  page.say("parabola.through"_phrase);
  const Quantity c = page.define("square_coefficient"_role, dim::number / dim::length,
                                 (points.y1 / x1 - leaf(points.y2) / span) / (span - x1));
  if (c.value.isZero()) {
    throw Refused("shape.points_in_line"_phrase);
  }
  if (sign(c.value) != kind.thrustSign) {
    throw Refused(kind.word("shape.below_chord"_phrase));
  }
  const Quantity b = page.define("linear_coefficient"_role, dim::number, points.y1 / x1 + c * x1);
  Geometry geometry = parabola(
      shape, points.span, page, [=](const Formula& x) { return b * x - c * square(x); },
      [=](const Formula& x) { return b - 2 * c * x; });
  points.mark(geometry, kind.word("shape.parabola_through"_phrase));
  return geometry;
}

} // namespace

Geometry parabolicGeometry(const Shape& shape, Worksheet& sheet) {
  const Page page = sheet.group().open("axis.title"_phrase);
  if (CrownedCurve::isNeededBy(shape)) {
    return crownedParabola(shape, page);
  }
  return !shape.through.empty() ? parabolaThrough(shape, page)
         : shape.rise           ? levelParabola(shape, page)
                                : parabolaBetweenLevels(shape, page);
}

} // namespace intrados
