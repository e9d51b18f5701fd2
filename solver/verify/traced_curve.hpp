#pragma once

#include "solver/math/calculus.hpp"
#include "solver/math/real_function.hpp"
#include "solver/verify/equilibrium.hpp"

namespace intrados {

/// A curve in plain numbers, with its derivatives.
struct TracedCurve {
  TracedCurve(const Curve& curve, const Bindings& sample)
      : from(sampled(curve.from, sample)), to(sampled(curve.to, sample)),
        x(compile(curve.x, curve.variable, sample)), y(compile(curve.y, curve.variable, sample)),
        dx(compileRate(curve.x, curve.variable, sample)),
        dy(compileRate(curve.y, curve.variable, sample)) {}

  /// The parameter at which the curve reaches this x; the first, if it starts there or beyond.
  [[nodiscard]] double parameterAt(double across) const {
    return across <= x(from) ? from : bisect([&](double t) { return x(t) - across; }, from, to, 0);
  }

  double from;
  double to;
  RealFunction x;
  RealFunction y;
  RealFunction dx;
  RealFunction dy;
};

} // namespace intrados
