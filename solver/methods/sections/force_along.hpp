#pragma once

#include "solver/methods/statics/portions.hpp"

namespace intrados {

/// Works out M, N, Q or a cable's tension for each portion.
AxisFunction forceAlong(const Structure& structure, const ForceSystem& system, Scalar scalar,
                        const Name& name, const OpenStep& step);

/// Draws a general section of the first portion, with its x and y.
void drawGeneralSection(const Structure& structure, const ForceSystem& system,
                        const OpenStep& step);

} // namespace intrados
