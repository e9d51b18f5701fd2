#include "solver/model/loading/usual_form.hpp"

#include "solver/math/order.hpp"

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

/// A load that is negative upward acts downward, and one that is negative to the left, to the
/// right.
void turnIfNegative(Value& size, Direction& direction) {
  if ((direction == Direction::Up || direction == Direction::Left) && size.isNumeric() &&
      size.statedName() == nullptr && knownSign(size) == -1) {
    size = -size;
    direction = direction == Direction::Up ? Direction::Down : Direction::Right;
  }
}

void respell(DistributedLoad& load, const Shape& shape) {
  if (load.end == load.start) {
    load.end.reset();
  }
  if (!load.end && !load.total) {
    turnIfNegative(load.start, load.direction);
  }
  if (const std::optional<Support> start = startOfWholeSpan(load.range, shape)) {
    load.range = {};
    if (start == Support::B && load.end) {
      std::swap(load.start, *load.end);
    }
  }
}

/// Whether one range starts at A and the other goes on from it to B.
bool coverSpan(const Range& left, const Range& right, const Shape& shape) {
  if (left.kind == Range::Kind::Between && right.kind == Range::Kind::Between) {
    return left.to.kind == right.from.kind && left.to.value == right.from.value &&
           left.to.height == right.from.height && supportAt(left.from, shape) == Support::A &&
           supportAt(right.to, shape) == Support::B && !supportAt(left.to, shape) &&
           (left.to.kind != Position::Kind::FromA || (shape.span && knownSign(left.to.value) == 1 &&
                                                      knownSign(*shape.span - left.to.value) == 1));
  }
  return left.kind == Range::Kind::LeftHalf && right.kind == Range::Kind::RightHalf;
}

/// Whether two uniform loads are one. Those that the user called by different letters are not.
bool areOneLoad(const DistributedLoad& one, const DistributedLoad& other, const Shape& shape) {
  return !one.end && !other.end && !one.total && !other.total && one.start == other.start &&
         one.start.statedName() == other.start.statedName() && one.direction == other.direction &&
         one.alongAxis == other.alongAxis &&
         (coverSpan(one.range, other.range, shape) || coverSpan(other.range, one.range, shape));
}

void joinParts(std::vector<AppliedLoad>& loads, const Shape& shape) {
  for (auto first = loads.begin(); first != loads.end(); ++first) {
    auto* one = std::get_if<DistributedLoad>(&first->load);
    const auto second = std::find_if(first + 1, loads.end(), [&](const AppliedLoad& applied) {
      const auto* other = std::get_if<DistributedLoad>(&applied.load);
      return one != nullptr && other != nullptr && areOneLoad(*one, *other, shape);
    });
    if (one != nullptr && second != loads.end()) {
      one->range = {};
      loads.erase(second);
    }
  }
}

} // namespace

Problem withUsualLoads(Problem problem) {
  for (AppliedLoad& applied : problem.loads) {
    if (auto* spread = std::get_if<DistributedLoad>(&applied.load)) {
      respell(*spread, problem.shape);
    } else if (auto* point = std::get_if<PointLoad>(&applied.load)) {
      if (!point->inclination && !point->normal) {
        turnIfNegative(point->force, point->direction);
      }
    } else if (auto* radial = std::get_if<RadialLoad>(&applied.load);
               radial != nullptr && startOfWholeSpan(radial->range, problem.shape)) {
      radial->range = {};
    }
  }
  joinParts(problem.loads, problem.shape);
  return problem;
}

} // namespace intrados
