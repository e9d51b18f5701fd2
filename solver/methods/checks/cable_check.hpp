#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// The angle at which the traced cable falls as it leaves a tower for the span.
double fallFrom(const LoadedStructure& cable, Support end);

// What only a cable has, found again from its pull and from its shape traced in plain numbers.
// Each function throws CheckFailed.

/// The force in each hanger, or their load per horizontal length.
void checkHangers(const LoadedStructure& cable, const Reactions& reactions, Scalar scalar,
                  double found);

/// The tension in a back-stay, or a force or the moment in a tower.
void checkTower(const LoadedStructure& cable, const Reactions& reactions, Scalar scalar,
                Support end, double found);

void checkStretch(const LoadedStructure& cable, const Reactions& reactions, double found);

/// How far the middle of the span has dropped between two states of a cable.
void checkSagChange(const LoadedStructure& before, const LoadedStructure& after, double found);

} // namespace intrados
