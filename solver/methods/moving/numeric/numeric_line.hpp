#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/methods/moving/numeric/chebyshev.hpp"

namespace intrados {

// Influence lines in plain numbers. They place a load where no closed form does, and check the
// exact methods where one does.

/// A function of the unit load's place on one stretch, with its integral over x.
struct FittedOrdinate {
  Chebyshev ordinate;
  Chebyshev area;

  FittedOrdinate() = default;
  FittedOrdinate(const Value& function, const UnitStretch& stretch, const Bindings& sample);
  void add(double factor, const FittedOrdinate& other);
};

struct NumericLine {
  struct Part {
    double from = 0;
    double to = 0;
    FittedOrdinate fit;
    RealFunction parameterOfX;

    [[nodiscard]] double ordinate(double x) const { return fit.ordinate(parameterOfX(x)); }
    [[nodiscard]] double area(double left, double right) const {
      return fit.area(parameterOfX(right)) - fit.area(parameterOfX(left));
    }
  };

  std::vector<Part> parts;
};

RealFunction parameterOfX(const UnitStretch& stretch, const Axis& axis, const Bindings& sample);

NumericLine fitLine(const InfluenceLine& line, const Axis& axis, const Bindings& sample);

/// A moving load at the sample.
struct NumericLoad {
  NumericLoad(const MovingLoad& load, const Bindings& sample);

  std::vector<double> axles;
  /// From the first axle; or the two ends of a uniform load of fixed length.
  std::vector<double> offsets;
  double intensity = 0;
};

/// The effect of the load as a function of its place, while no axle or end passes a key point;
/// `within` is any such place.
RealFunction effectNear(const NumericLine& line, const NumericLoad& load, double within);

/// The greatest effect of the moving load times `sense`; never below nothing, for a load off the
/// span.
double worstEffect(const NumericLine& line, const NumericLoad& load, int sense);

} // namespace intrados
