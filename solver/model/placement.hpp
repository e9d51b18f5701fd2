#pragma once

#include "solver/model/geometry.hpp"

namespace intrados {

/// Turns positions and ranges as they are stated into places on the axis, or refuses them.
class Placement {
public:
  Placement(const Geometry& geometry, std::optional<Station> hinge)
      : geometry_(&geometry), hinge_(std::move(hinge)) {}

  /// `user` comes to rely on the steps that find the crown, if the position is measured from it.
  [[nodiscard]] Station locate(const Position& position, const OpenStep& user) const;
  /// The two ends, in the order that they are stated.
  [[nodiscard]] std::pair<Station, Station> locate(const Range& range, const OpenStep& user) const;

private:
  [[nodiscard]] Station atX(const Length& x) const;
  [[nodiscard]] Station atAngle(const Value& angle) const;
  [[nodiscard]] Station atCorner(const Name& letter) const;
  void requireWithinSpan(const Value& x) const;

  const Geometry* geometry_;
  std::optional<Station> hinge_;
};

/// A letter, "x = 6 m", or both coordinates where x does not tell.
Remark describe(const Axis& axis, const Station& at);
/// Whether describe() gives the place by its x, having no letter for it and no need of its height.
bool isKnownByX(const Axis& axis, const Station& at);

} // namespace intrados
