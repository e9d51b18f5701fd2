#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// Checks the thrust of a two-hinged parabola under a few point loads by the formula that books
/// give. False, with nothing shown, where that formula is not this arch's.
bool showStandardThrust(const Structure& structure, const ForceSystem& system, const Page& page);

} // namespace intrados
