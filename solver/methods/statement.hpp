#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// The structure and its fixed loads, a sentence each.
std::vector<Remark> stateProblem(const Arch& arch);

/// The sign conventions, and the assumptions that the working has made.
std::vector<Remark> stateConventions(const Arch& arch, bool displaces);

} // namespace intrados
