#include "solver/methods/erection.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/cables/cable_shape.hpp"

namespace intrados {
namespace {

Shaped shapeOf(const Problem& problem, Worksheet& sheet) {
  if (problem.shape.kind == ShapeKind::Cable) {
    return shapeOfCable(problem, sheet);
  }
  if (problem.shape.kind == ShapeKind::Funicular) {
    return deriveShape(problem, sheet);
  }
  return {buildGeometry(problem.shape, sheet)};
}

} // namespace

std::unique_ptr<Arch> erect(Problem& problem, Worksheet& sheet) {
  return blaming(problem.origin, [&] {
    const Assumptions stated(problem.positives);
    Shaped shaped = shapeOf(problem, sheet);
    const Assumptions implied(shaped.geometry.implied);
    std::ranges::copy(shaped.geometry.implied, std::back_inserter(problem.positives));
    return std::make_unique<Arch>(problem, std::move(shaped), sheet);
  });
}

} // namespace intrados
