#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// The reactions, resolved vertically and along the chord AB by way of the attached beam.
Findings resolveAlongChord(Arch& arch, const Page& parent);

} // namespace intrados
