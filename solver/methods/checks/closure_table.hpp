#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Shows that a redundant arch fits its supports, in a way that a student can repeat: a short table
/// of its final moments, summed by a rule of fixed weights. False, with nothing shown, for a
/// problem in symbols or one that would take too many rows.
bool showClosure(LoadedStructure& loaded, const OpenStep& step);

/// The same under a unit load, whose reactions come from the influence lines.
bool showUnitClosure(const LoadedStructure& loaded, const ForceSystem& system,
                     const OpenStep& step);

} // namespace intrados
