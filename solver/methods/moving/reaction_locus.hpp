#pragma once

#include "solver/methods/moving/influence.hpp"

namespace intrados {

/// The height at which the two reactions to a point load meet its line, as the load crosses the
/// rib.
PiecewiseAnswer traceReactionLocus(const LoadedStructure& loaded, InfluenceLines& lines,
                                   const OpenStep& parent);

} // namespace intrados
