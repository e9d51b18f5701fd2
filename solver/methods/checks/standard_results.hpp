#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Checks the reactions by a formula that books give, if the conditions of one hold. False, with
/// nothing shown, if none do. Throws CheckFailed if the formula disagrees.
///
/// `closure` is that of the force method, if it found the reactions.
bool showStandardResults(const LoadedStructure& loaded, const ForceSystem& system,
                         const std::optional<Closure>& closure, const OpenStep& step);

} // namespace intrados
