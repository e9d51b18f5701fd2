#pragma once

#include "solver/methods/elastic/redundants.hpp"

namespace intrados {

/// A lone redundant as one quotient. `released` holds any loads; `imposed` brings in temperature
/// and settlement.
void stateFormula(const VirtualWork& work, const Redundant& redundant, const Reactions* released,
                  bool imposed, const OpenStep& parent);

/// Whether the rib is a semicircle of constant section.
bool isUniformSemicircle(const Structure& structure, const Rib& rib);

/// Points out the thrust that books quote for one load on such a rib, where bending alone decides
/// it.
void compareWithSemicircle(const Structure& structure, const Loading& loading,
                           const Quantity& thrust, const OpenStep& step);

} // namespace intrados
