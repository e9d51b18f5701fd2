#include "solver/methods/loaded/erection.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/funicular/cable_shape.hpp"

namespace intrados {
namespace {

FoundShape shapeOf(const Problem& problem, Worksheet& sheet) {
  const ShapeKind kind = problem.shape.kind;
  return byFirstRoute<FoundShape>({
      {kind == ShapeKind::Cable, [&] { return shapeOfCable(problem, sheet); }},
      {kind == ShapeKind::Funicular, [&] { return deriveShape(problem, sheet); }},
      {always, [&] { return FoundShape{buildGeometry(problem.shape, sheet)}; }},
  });
}

} // namespace

std::unique_ptr<LoadedStructure> erect(Problem& problem, Worksheet& sheet) {
  return blaming(problem.origin, [&] {
    const Assumptions stated(problem.positives);
    FoundShape found = shapeOf(problem, sheet);
    const Assumptions implied(found.geometry.implied);
    std::ranges::copy(found.geometry.implied, std::back_inserter(problem.positives));
    return std::make_unique<LoadedStructure>(problem, std::move(found), sheet);
  });
}

} // namespace intrados
