#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/methods/moving/travelling_load.hpp"

namespace intrados {

/// One way of standing the load for each section, and the effect along the axis that it gives.
struct Arrangement {
  Remark description;
  Portions portions;
  std::function<Formula(const Portions&, std::size_t portion, const OpenStep&)> effect;
};

/// The arrangements among which the worst case of every section of a determinate structure lies.
/// `step` comes to rely on the effect of the fixed loads.
std::vector<Arrangement> arrangementsOf(LoadedStructure& loaded,
                                        const std::vector<UnitStretch>& stretches,
                                        const TravellingLoad& load, Scalar scalar, Extremity which,
                                        const OpenStep& step);

} // namespace intrados
