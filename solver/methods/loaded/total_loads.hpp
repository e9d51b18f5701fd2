#pragma once

#include "solver/model/loading/applied_loads.hpp"

namespace intrados {

/// Gives each load that is stated by its total its intensity. Throws Refused.
Problem withTotalsSpread(Problem problem);

/// The step that works those intensities, if there are any.
void showIntensities(const AppliedLoads& loads, const OpenStep& parent);

} // namespace intrados
