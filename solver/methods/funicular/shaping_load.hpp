#pragma once

#include "solver/methods/statics/free_body.hpp"
#include "solver/model/loading/load.hpp"
#include "solver/model/segments/segment.hpp"

namespace intrados {

/// The load that a funicular shape carries, over the whole axis. Between two places it is the
/// thrust times the change of slope, so it needs no integral; the final check does integrate it.
LoadPtr shapingLoad(const Axis& axis, const Quantity& intensity, bool alongAxis,
                    const Reactions& reactions, FormulaOfX gradient);

} // namespace intrados
