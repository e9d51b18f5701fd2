#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Checks the redundants under a few point loads by the formulas that books give: for a parabola,
/// two-hinged or fixed, and for a two-hinged semicircle. False, with nothing shown, where those
/// formulas are not this arch's.
bool showStandardResults(const Structure& structure, const ForceSystem& system, const Page& page);

/// The same for the thrust of a two-hinged or tied parabola, from the standard values of its two
/// integrals. Temperature, settlement and yield keep the terms that the working gave them.
bool showStandardIntegrals(const LoadedStructure& loaded, const ForceSystem& system,
                           const Page& page);

/// Likewise wL²/8h, for a three-hinged arch under one uniform load on its whole span.
void showStandardThrust(const Structure& structure, const ForceSystem& system, const Page& page);

} // namespace intrados
