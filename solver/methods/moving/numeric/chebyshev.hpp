#pragma once

#include "solver/math/real_function.hpp"

namespace intrados {

/// A smooth function on an interval as a Chebyshev series: quick to evaluate, add and integrate.
class Chebyshev {
public:
  Chebyshev() = default;
  /// Fits the function to about 1e-13 of its size. Throws MathError::NoConvergence where a series
  /// of bounded length does not get within 1e-7.
  Chebyshev(const RealFunction& function, double from, double to);

  double operator()(double at) const;
  /// The integral from the start of the interval.
  [[nodiscard]] Chebyshev integral() const;
  /// Adds a multiple of a series on the same interval.
  void add(double factor, const Chebyshev& other);

private:
  double from_ = 0;
  double to_ = 1;
  std::vector<double> coefficients_;
};

} // namespace intrados
