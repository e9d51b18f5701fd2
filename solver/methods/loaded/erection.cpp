#include "solver/methods/loaded/erection.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/funicular/cable_shape.hpp"
#include "solver/model/loads/direction.hpp"

namespace intrados {
namespace {

/// With no stated shape, only the hinges have a known height to act at.
void requireNoShapeNeeded(const Problem& problem) {
  const auto isAtKnownHeight = [](const Position& at) {
    return at.kind == Position::Kind::Hinge ||
           (at.kind != Position::Kind::OnAxis && at.value.isZero());
  };
  const auto isByX = [](const Position& at) { return at.kind != Position::Kind::OnAxis; };
  for (const AppliedLoad& applied : problem.loads) {
    const auto* point = std::get_if<PointLoad>(&applied.load);
    const auto* spread = std::get_if<DistributedLoad>(&applied.load);
    const auto* couple = std::get_if<CoupleLoad>(&applied.load);
    const bool fits =
        point != nullptr
            ? !point->normal && !point->bracketFrom &&
                  (isAtKnownHeight(point->at) ||
                   (isByX(point->at) && isVertical(point->direction) && !point->inclination))
        : spread != nullptr ? isVertical(spread->direction) && !spread->alongAxis &&
                                  !spread->start.dependsOn(Value::variable("y")) &&
                                  spread->range.kind != Range::Kind::Segment &&
                                  isByX(spread->range.from) && isByX(spread->range.to)
                            : couple != nullptr && isByX(couple->at);
    if (!fits) {
      throw Refused("load.needs_shape"_phrase, applied.origin);
    }
  }
  const auto& tie = problem.tie;
  if (tie && (tie->height || tie->ends || problem.shape.levelOfB || problem.shape.riseFromB ||
              (!problem.shape.through.empty() && !problem.shape.through.back().y.isZero()))) {
    throw Refused("load.needs_shape"_phrase, tie->origin);
  }
}

FoundShape shapeOf(const Problem& problem, Worksheet& sheet) {
  const ShapeKind kind = problem.shape.kind;
  if (kind == ShapeKind::Unstated) {
    requireNoShapeNeeded(problem);
  }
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
    auto loaded = std::make_unique<LoadedStructure>(problem, std::move(found), sheet);
    if (problem.shape.kind == ShapeKind::Unstated && loaded->structure.indeterminacy() > 0) {
      throw Refused("load.needs_shape"_phrase, loaded->structure.layout.origin);
    }
    return loaded;
  });
}

} // namespace intrados
