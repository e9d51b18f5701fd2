#include "solver/methods/loaded/total_loads.hpp"

#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/loaded/axis_length.hpp"
#include "solver/model/loads/direction.hpp"
#include "solver/model/truss/truss.hpp"

#include <cstddef>
#include <variant>
#include <vector>

namespace intrados {

namespace {

/// A shape that follows from its loads has only its span yet, and so has a truss.
Structure structureToMeasure(const Problem& problem, Worksheet& sheet) {
  const Shape& shape = problem.shape;
  if (shape.kind == ShapeKind::Trussed) {
    return Structure::simplySupported(
        levelLine({"span"_role, Truss::spanOf(shape), dim::length}, sheet));
  }
  if (shape.kind == ShapeKind::Cable || shape.kind == ShapeKind::Funicular) {
    if (!shape.span && shape.through.empty()) {
      return Structure::simplySupported(buildGeometry(shape, sheet));
    }
    return Structure::simplySupported(levelLine(
        {"span"_role, shape.span ? *shape.span : shape.through.back().x, dim::length}, sheet));
  }
  return {problem, buildGeometry(shape, sheet), sheet};
}

Value lengthUnder(const DistributedLoad& load, const Problem& problem) {
  Worksheet sheet({}, {}, Checks::LeftOut, Steps::LeftOut);
  const Structure structure = structureToMeasure(problem, sheet);
  const Assumptions implied(structure.geometry.implied);
  if (load.alongAxis) {
    if (load.range.kind != Range::Kind::Whole || structure.layout.named == nullptr) {
      throw Refused("total.along_axis"_phrase);
    }
    return measureAxis(structure, sheet.scratch()).value;
  }
  auto [from, to] =
      structure.placement().locate(Truss::byDistances(load.range, problem.shape), sheet.scratch());
  if (structure.axis().order(from, to) > 0) {
    std::swap(from, to);
  }
  if (isVertical(load.direction)) {
    return to.point.x - from.point.x;
  }
  const std::vector<Station> turns = structure.axis().turnsBetween(from, to);
  Value height;
  for (std::size_t index = 1; index < turns.size(); ++index) {
    const Value climb = turns[index].point.y - turns[index - 1].point.y;
    height += sign(climb) * climb;
  }
  return height;
}

} // namespace

Problem withTotalsSpread(Problem problem) {
  const Assumptions stated(problem.positives);
  for (AppliedLoad& applied : problem.loads) {
    if (auto* load = std::get_if<DistributedLoad>(&applied.load); load != nullptr && load->total) {
      blaming(applied.origin, [&] {
        TotalLoad& total = load->total.value();
        if (!total.length) {
          total.length = lengthUnder(*load, problem);
        }
        if (total.length->isZero()) {
          throw Refused("load.empty_range"_phrase);
        }
        load->start = total.force / *total.length;
      });
    }
  }
  return problem;
}

void showIntensities(const AppliedLoads& loads, const OpenStep& parent) {
  if (loads.totals.empty()) {
    return;
  }
  const OpenStep step = parent.open("total.title"_phrase);
  step.say("total.method"_phrase);
  for (const SpreadTotal& each : loads.totals) {
    step.add(each.intensity);
  }
}

} // namespace intrados
