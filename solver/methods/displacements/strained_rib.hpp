#pragma once

#include "solver/methods/elastic/virtual_work.hpp"
#include "solver/verify/kinematics.hpp"

namespace intrados {

/// The strains of a solved rib, added up numerically: the independent route to its displacements.
struct StrainedRib {
  /// `imposed` brings in temperature and settlement; `stops` are places to be asked about.
  StrainedRib(const VirtualWork& work, const ForceSystem& system, bool imposed,
              const Bindings& sample, const std::vector<Station>& stops = {});

  [[nodiscard]] Movement movementAt(const Station& at, Side side) const;
  /// How far a displacement may be out, under forces of this size.
  [[nodiscard]] double tolerance(double forceScale) const;

  const Structure* structure;
  /// L³/EI, at the sample.
  double compliance;
  Portions portions;
  Kinematics kinematics;
};

} // namespace intrados
