#include "solver/methods/funicular/admissible_loads.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/model/structure_kind.hpp"
#include "solver/model/supports/layout.hpp"

namespace intrados {
namespace {

void requireVertical(const AppliedLoad& applied, const StructureKind& kind) {
  bool vertical = false;
  if (const auto* point = std::get_if<PointLoad>(&applied.load)) {
    vertical = !point->inclination && !point->normal && !point->bracketFrom &&
               (point->direction == Direction::Down || point->direction == Direction::Up);
  } else if (const auto* spread = std::get_if<DistributedLoad>(&applied.load)) {
    if (spread->alongAxis) {
      throw Refused("funicular.along_axis"_phrase);
    }
    vertical = spread->direction == Direction::Down || spread->direction == Direction::Up;
  }
  if (!vertical) {
    throw Refused(kind.word("funicular.vertical_only"_phrase));
  }
}

} // namespace

void requireFunicularLoads(const Problem& problem) {
  const StructureKind& kind = kindOf(problem);
  if (problem.loads.empty() && !kind.stiffening) {
    throw Refused(kind.word("funicular.no_loads"_phrase));
  }
  Faults faults;
  if (kind.assumption) {
    const auto refuse = [] { throw Refused("girder.strained"_phrase); };
    if (problem.temperatureRise && !problem.temperatureRise->isZero()) {
      faults.attempt(problem.temperatureOrigin, refuse);
    }
    for (const Settlement& settlement : problem.settlements) {
      if (!settlement.right.isZero() || !settlement.up.isZero()) {
        faults.attempt(settlement.origin, refuse);
      }
    }
  }
  for (const AppliedLoad& applied : problem.loads) {
    faults.attempt(applied.origin, [&] {
      requireVertical(applied, kind);
      const auto* spread = std::get_if<DistributedLoad>(&applied.load);
      if (spread != nullptr && spread->range.kind == Range::Kind::Segment) {
        throw Refused("funicular.no_segments"_phrase);
      }
    });
  }
  faults.throwIfAny();
}

bool usesCrown(const AppliedLoad& applied) {
  const auto fromCrown = [](const Position& position) {
    return position.kind == Position::Kind::FromCrown;
  };
  if (const auto* point = std::get_if<PointLoad>(&applied.load)) {
    return fromCrown(point->at);
  }
  const Range& range = std::get<DistributedLoad>(applied.load).range;
  return range.kind == Range::Kind::Between && (fromCrown(range.from) || fromCrown(range.to));
}

Problem withHingePlaced(Problem problem) {
  const std::vector<Layout::Hinge> hinges = layoutOf(problem).hinges;
  if (hinges.empty()) {
    return problem;
  }
  const auto place = [&](Position& position) {
    if (position.kind == Position::Kind::Hinge) {
      position = hinges.front().at.value_or(Position{Position::Kind::FromCrown});
    }
  };
  for (AppliedLoad& applied : problem.loads) {
    std::visit(
        [&](auto& load) {
          if constexpr (requires { load.at; }) {
            place(load.at);
          } else {
            place(load.range.from);
            place(load.range.to);
          }
        },
        applied.load);
  }
  return problem;
}

bool hasOnlyPointLoads(const Problem& problem) {
  return std::ranges::all_of(problem.loads, [](const AppliedLoad& applied) {
    return std::holds_alternative<PointLoad>(applied.load);
  });
}

} // namespace intrados
