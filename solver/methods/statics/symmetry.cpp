#include "solver/methods/statics/symmetry.hpp"

#include "solver/methods/statics/portions.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// A load as it stands in plan, with its downward size at each end.
struct Footprint {
  Value from;
  Value to;
  Value first;
  Value last;
  DistributedPicture::Measure measure = DistributedPicture::Measure::Projected;

  [[nodiscard]] bool mirrors(const Footprint& other, const Value& span) const {
    return measure == other.measure && from + other.to == span && to + other.from == span &&
           first == other.last && last == other.first;
  }
};

Footprint footprintOf(const Load& load, const LoadPicture& picture) {
  Footprint footprint{load.start().point.x, load.end().point.x};
  if (const auto* arrow = std::get_if<Arrow>(&picture)) {
    footprint.first = footprint.last = -arrow->direction.y * arrow->label.value;
    return footprint;
  }
  const auto& spread = std::get<DistributedPicture>(picture);
  const Value down =
      spread.measure == DistributedPicture::Measure::Radial ? 1 : -spread.direction.y;
  return {footprint.from, footprint.to, down * spread.start.value, down * spread.end.value,
          spread.measure};
}

bool isMirroredFormula(const Value& intensity, const Geometry& geometry) {
  return substitute(intensity, runningX().value, geometry.span.value - runningX().value) ==
         intensity;
}

bool hasMirroredAxis(const Axis& axis) {
  std::vector<Piece> pieces;
  for (const Curve& curve : axis.curvesBetween(axis.a(), axis.b())) {
    pieces.push_back({curve, 0});
  }
  return isMirrored(pieces);
}

} // namespace

bool isSymmetric(const Loading& loading, const Geometry& geometry) {
  if (loading.has(Component::Kind::Right) || loading.has(Component::Kind::Clockwise)) {
    return false;
  }
  const std::vector<LoadPicture> pictures = loading.pictures();
  // Mirror images balance about midspan. That is quick to test, and matching them is not.
  Value imbalance;
  for (std::size_t index = 0; index < loading.size(); ++index) {
    const Footprint each = footprintOf(loading[index], pictures[index]);
    imbalance += (each.first + each.last) * (each.from + each.to - geometry.span.value);
  }
  if (!imbalance.isZero()) {
    return false;
  }
  std::vector<Footprint> unmatched;
  bool followsAxis = false;
  for (std::size_t index = 0; index < loading.size(); ++index) {
    Footprint footprint = footprintOf(loading[index], pictures[index]);
    followsAxis = followsAxis || footprint.measure != DistributedPicture::Measure::Projected;
    if (const auto* spread = std::get_if<DistributedPicture>(&pictures[index]);
        spread != nullptr && !spread->profile.empty()) {
      if (footprint.from + footprint.to != geometry.span.value ||
          !isMirroredFormula(spread->start.value, geometry)) {
        return false;
      }
      followsAxis = followsAxis || spread->start.value.dependsOn(Value::variable("y"));
    }
    const auto mirrors = [&](const Footprint& other) {
      return footprint.mirrors(other, geometry.span.value);
    };
    if (mirrors(footprint)) {
      continue;
    }
    // Loads listed from A to B find their images last in, first out.
    const auto image = std::find_if(unmatched.rbegin(), unmatched.rend(), mirrors);
    if (image == unmatched.rend()) {
      unmatched.push_back(std::move(footprint));
    } else {
      unmatched.erase(std::next(image).base());
    }
  }
  return unmatched.empty() && (!followsAxis || hasMirroredAxis(geometry.axis));
}

} // namespace intrados
