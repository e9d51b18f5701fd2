#pragma once

#include "solver/model/problem.hpp"

namespace intrados {

/// The declared symbols that the structure or its loads are given in. A file's other symbols
/// belong to its other problems.
std::vector<Quantity> symbolsUsed(const Problem& problem);

} // namespace intrados
