#pragma once

#include "lang/cli/command.hpp"

namespace intrados::cli {

Command solveCommand();

} // namespace intrados::cli
