#pragma once

// The independent check. It works in plain numbers, with sample values for any symbols, from what
// the figures draw: it sums the pictured loads by quadrature, and adds up strains from A to B. It
// shares no formula with the methods, which is why agreement means something.

#include "solver/derivation/figure.hpp"
#include "solver/verify/sampled.hpp"

namespace intrados {

/// The sums over a free body, and the sizes of what went into them.
struct Imbalance {
  double right = 0;
  double up = 0;
  double counterclockwise = 0;
  double forceScale = 0;
  double momentScale = 0;

  [[nodiscard]] bool forcesVanish() const;
  [[nodiscard]] bool momentVanishes() const;
};

/// Sums the loads and forces as they are drawn, integrating spread loads numerically. It shares no
/// formula with the methods. `reach` is a typical lever arm, for the scale of the moments.
Imbalance imbalanceOf(const FreeBodyFigure& body, const Point& centre, double reach,
                      const Bindings& sample);

/// How closely, as a fraction of the terms that cancel, a check must hold.
inline constexpr double checkTolerance = 1e-7;

/// Throws CheckFailed, with the words `otherwise`, if the miss is larger than allowed or no number.
void requireWithin(double miss, double allowed, const char* otherwise);

} // namespace intrados
