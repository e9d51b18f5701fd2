#pragma once

#include "solver/model/problem.hpp"

namespace intrados::testing {

/// A drawn problem as the text of a problem file, so that a failure can be run and read.
std::string textOf(const Problem& problem);

} // namespace intrados::testing
