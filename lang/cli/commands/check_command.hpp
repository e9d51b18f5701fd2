#pragma once

#include "lang/cli/command.hpp"

namespace intrados::cli {

Command checkCommand();

} // namespace intrados::cli
