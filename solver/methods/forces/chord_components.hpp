#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// The reactions, resolved vertically and along the chord AB by way of the attached beam.
Findings resolveAlongChord(LoadedStructure& loaded, const OpenStep& parent);

} // namespace intrados
