#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// The circle that radial loads leave free of bending. Refuses unless they add up to one pressure
/// over the whole arch.
Geometry shapeUnderPressure(const Problem& problem, Worksheet& sheet);

/// A circular rib under one radial pressure, which it carries by the thrust N = pR alone.
class PressureRing {
public:
  /// None unless the axis is one arc, and the loads are that pressure and nothing else.
  static std::optional<PressureRing> of(const Structure& structure, const Loading& loading,
                                        bool shapedByIt);

  /// N, or the zero of any other force.
  Formula force(Scalar scalar, const OpenStep& user);

  /// On level supports, the components of N at the springings.
  Reactions reactions(const OpenStep& parent);

private:
  PressureRing(const Structure& structure, const Formula& pressure, bool shapedByIt);

  const Structure* structure_;
  OpenStep element_;
  Quantity pressure_;
  Lazy<Quantity> thrust_;
};

} // namespace intrados
