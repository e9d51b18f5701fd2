#include "solver/model/loading/usual_form.hpp"

#include <utility>

namespace intrados {
namespace {

std::optional<Support> supportAt(const Position& position, const Shape& shape) {
  const bool fromA = position.kind == Position::Kind::FromA;
  if (!fromA && position.kind != Position::Kind::FromB) {
    return std::nullopt;
  }
  if (position.value.isZero()) {
    return fromA ? Support::A : Support::B;
  }
  if (position.value == (shape.through.empty() ? shape.span : shape.through.back().x)) {
    return fromA ? Support::B : Support::A;
  }
  return std::nullopt;
}

/// The support that the range starts from, if it runs to the other.
std::optional<Support> startOfWholeSpan(const Range& range, const Shape& shape) {
  if (range.kind != Range::Kind::Between) {
    return std::nullopt;
  }
  const std::optional<Support> from = supportAt(range.from, shape);
  const std::optional<Support> to = supportAt(range.to, shape);
  return to && from != to ? from : std::nullopt;
}

} // namespace

Problem withUsualLoads(Problem problem) {
  for (AppliedLoad& applied : problem.loads) {
    if (auto* radial = std::get_if<RadialLoad>(&applied.load);
        radial != nullptr && startOfWholeSpan(radial->range, problem.shape)) {
      radial->range = {};
    }
    auto* spread = std::get_if<DistributedLoad>(&applied.load);
    if (spread == nullptr) {
      continue;
    }
    if (spread->end == spread->start) {
      spread->end.reset();
    }
    if (const std::optional<Support> start = startOfWholeSpan(spread->range, problem.shape)) {
      spread->range = {};
      if (start == Support::B && spread->end) {
        std::swap(spread->start, *spread->end);
      }
    }
  }
  return problem;
}

} // namespace intrados
