#pragma once

#include "solver/methods/idle_data.hpp"
#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// The sign conventions and assumptions that these questions call for, and no others.
std::vector<Remark> stateConventions(const LoadedStructure& loaded, const DataUsed& used);

} // namespace intrados
