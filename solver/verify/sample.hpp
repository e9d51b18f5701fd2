#pragma once

#include "solver/model/problem.hpp"

namespace intrados {

/// Numbers of plausible proportions for the problem's symbols, which obey its assumptions.
/// They serve to draw and to check; no result is decided by them.
Bindings plausibleSample(const Problem& problem);

} // namespace intrados
