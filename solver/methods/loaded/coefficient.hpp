#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Whether the axis is one parabola between level supports.
bool isLevelParabola(const Structure& structure);

/// The one load of a case that books tabulate: a force at a quarter point, at midspan or at a free
/// end, or a uniform or triangular load on half the span or all of it.
std::optional<Quantity> tabulatedLoad(const LoadedStructure& loaded);

/// Ends a step on its result as a multiple of the load and the span, such as wL²/64, where the
/// multiple holds for an arch of any size: a moment in a parabola of any rise, or a moment or a
/// displacement in a semicircle or a quadrant.
void giveCoefficient(const LoadedStructure& loaded, const Quantity& result,
                     const std::optional<Quantity>& load, const OpenStep& step);

} // namespace intrados
