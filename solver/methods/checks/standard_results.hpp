#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Checks the reactions by a formula that books give, if the conditions of one hold or nearly hold.
/// Throws CheckFailed if the formula disagrees.
///
/// `closure` is that of the force method, if it found the reactions.
void showStandardResults(const LoadedStructure& loaded, const ForceSystem& system,
                         const std::optional<Closure>& closure, const OpenStep& step);

/// Likewise the spread of a curved beam on rollers, if it is among the answers.
void showStandardSpread(const LoadedStructure& loaded, const ForceSystem& system,
                        std::span<const Answer> answers, const OpenStep& step);

} // namespace intrados
