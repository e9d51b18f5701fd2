#pragma once

#include "solver/methods/elastic/virtual_work.hpp"

namespace intrados {

/// ±∫ first·second·(I/I_s) ds, or the same with A/A_s for two normal thrusts.
struct RibIntegral {
  Name name;
  /// Null stands for 1.
  const AxisFunction* first = nullptr;
  const AxisFunction* second = nullptr;
  int sign = 1;
  Strain strain = Strain::Bending;
  /// Its value as books give it.
  std::optional<Formula> standard;

  [[nodiscard]] Dimension dimension() const;
  [[nodiscard]] Portions portions(const Geometry& geometry) const;
  /// With its sign, on the portion that starts at a place.
  [[nodiscard]] Formula product(const Station& start) const;
};

/// Integrates each portion by portion, or sums them side by side by the problem's rule.
std::vector<Quantity> integrateAlongRib(const VirtualWork& work,
                                        const std::vector<RibIntegral>& integrals,
                                        const OpenStep& step);

/// Whether symmetry lets the left half of the rib stand for the right.
bool isHalved(const VirtualWork& work, const RibIntegral& integral);

} // namespace intrados
