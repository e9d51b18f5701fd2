#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/methods/moving/travelling_load.hpp"

namespace intrados {

/// Where a moving load does its worst on an influence line, and the effect that it has there.
/// `page` shows the positions that are compared, unless they are `listed` already, and the sum for
/// the one that wins.
Formula placeForWorst(const Arch& arch, const InfluenceLines& lines, const InfluenceLine& line,
                      const TravellingLoad& load, Extremity which, bool listed, const Page& page);

} // namespace intrados
