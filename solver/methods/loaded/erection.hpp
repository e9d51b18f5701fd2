#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Finds the shape, and sets the structure up under its loads. What the shape implies joins the
/// problem's positives. Both arguments must outlive the result. Throws Refused.
std::unique_ptr<LoadedStructure> erect(Problem& problem, Worksheet& sheet);

} // namespace intrados
