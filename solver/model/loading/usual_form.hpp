#pragma once

#include "solver/model/problem.hpp"

namespace intrados {

/// The same problem with each load in one spelling, so that how a load was typed never chooses the
/// route: a range from one support to the other is the whole span, and so are two that meet under
/// one intensity; a linear load whose ends agree is uniform; a negative upward load is downward.
Problem withUsualLoads(Problem problem);

} // namespace intrados
