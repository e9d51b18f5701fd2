#pragma once

#include "solver/methods/elastic/redundants.hpp"

namespace intrados {

/// A lone redundant as one quotient. `released` holds any loads; `imposed` brings in temperature
/// and settlement.
void stateFormula(const VirtualWork& work, const Redundant& redundant, const Reactions* released,
                  bool imposed, const Page& parent);

/// Points out where the thrust is that of one load on a semicircle, which books quote.
void compareWithSemicircle(const Structure& structure, const Loading& loading,
                           const Quantity& thrust, const Page& page);

} // namespace intrados
