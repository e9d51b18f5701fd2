#pragma once

#include "solver/methods/arch.hpp"
#include "solver/methods/idle_data.hpp"

namespace intrados {

/// All of a derivation but its steps: the structure and its loads, the conventions and the figure,
/// which marks these sections.
Derivation stateQuestion(const Arch& arch, std::span<const Position> sections, DataUsed used);

} // namespace intrados
