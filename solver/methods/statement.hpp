#pragma once

#include "solver/methods/arch.hpp"
#include "solver/methods/idle_data.hpp"

namespace intrados {

/// The structure and its fixed loads, a sentence each.
std::vector<Remark> stateProblem(const Arch& arch);

/// The sign conventions, and the assumptions that the working has made.
std::vector<Remark> stateConventions(const Arch& arch, DataUsed used);

} // namespace intrados
