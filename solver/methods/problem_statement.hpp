#pragma once

#include "solver/methods/idle_data.hpp"
#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// All of a derivation but its steps: the structure and its loads, the conventions and the figure,
/// which marks these sections.
Derivation stateQuestion(const LoadedStructure& loaded, std::span<const Position> sections,
                         const DataUsed& used);

} // namespace intrados
