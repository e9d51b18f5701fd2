#include "solver/methods/funicular/pressure.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/sections/portions.hpp"
#include "solver/model/loading/applied_loads.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {
namespace {

/// The sum of the pressures, which must be the same on every portion.
Formula uniformPressure(const Problem& problem, const Geometry& circle) {
  const Structure beam = Structure::simplySupported(circle);
  const Loading loading = placeLoads(problem.loads, beam).loading;
  const std::vector<LoadPicture> pictures = loading.pictures();
  const Portions portions(beam.geometry, loading.breaks());
  std::vector<Formula> sums(portions.size());
  for (std::size_t load = 0; load < loading.size(); ++load) {
    const std::size_t last = portions.beside(loading[load].end(), Side::Left);
    for (std::size_t index = portions.beside(loading[load].start(), Side::Right); index <= last;
         ++index) {
      sums[index] = sums[index] + std::get<DistributedPicture>(pictures[load]).start;
    }
  }
  for (const Formula& sum : sums) {
    if (sum.evaluate() != sums.front().evaluate()) {
      throw Refused("funicular.uneven_pressure"_phrase, problem.loads.front().origin);
    }
  }
  return sums.front();
}

} // namespace

Geometry shapeUnderPressure(const Problem& problem, Worksheet& sheet) {
  Shape circle = problem.shape;
  circle.kind = ShapeKind::Circular;
  Geometry geometry = buildGeometry(circle, sheet);
  const Assumptions exists(geometry.implied);
  const Page element = sheet.group().open("element.title"_phrase);
  const Formula sum = uniformPressure(problem, geometry);
  if (!sum.operands().empty()) {
    element.say("element.sum"_phrase);
  }
  const Quantity pressure =
      sum.operands().empty() ? sum.quantity() : element.define("p", dim::intensity, sum);
  const Formula thrust = element.unknown("N", dim::force);
  element.say("element.along"_phrase, {pressure.name});
  element.say("element.across"_phrase);
  element.add(Equation{thrust / element.unknown("R", dim::length), pressure, {}});
  element.say("element.circle"_phrase);
  geometry.working.needs(element);
  geometry.working.say("element.thrust"_phrase);
  const Formula compression = pressure * geometry.radius.value();
  geometry.working.define("N", dim::force, problem.tensionPositive ? -compression : compression,
                          problem.tensionPositive ? Sense::Tension : Sense::Compression);
  geometry.findsDimensions = true;
  geometry.description = {"shape.funicular"_phrase,
                          {geometry.span, stated(sheet, "h", circle.rise)}};
  return geometry;
}

} // namespace intrados
