#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// What is left of a cut, summed in plain numbers from the loads as they are drawn.
struct NumericSection {
  NumericSection(const Structure& structure, const ForceSystem& system, const Cut& cut,
                 const Bindings& sample);

  /// Adds a downward force at this distance left of the cut.
  void addLoad(double down, double arm);
  /// Any section force but a stress that names no face; not finite where the slope has no value.
  [[nodiscard]] double force(Scalar scalar) const;
  /// N, positive in compression whatever the convention.
  [[nodiscard]] double thrust() const;
  [[nodiscard]] double stress(Scalar face) const;

  const Structure* of;
  const Bindings* values;
  /// On the cut's side of any joint between segments.
  Station place;
  double up = 0;
  double right = 0;
  double moment = 0;
  double slope = 0;
  /// Of the forces that went into the sums.
  double scale = 0;
};

/// θ on the side of the cut, from the traced curve.
double slopeAt(const Axis& axis, const Cut& cut, const Bindings& sample);

/// The size of a result of this dimension that a unit force may cause: what its tolerance goes by.
double reachOf(const Structure& structure, Dimension dimension, const Bindings& sample);

} // namespace intrados
