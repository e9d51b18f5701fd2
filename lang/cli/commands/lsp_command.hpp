#pragma once

#include "lang/cli/command.hpp"

namespace intrados::cli {

Command lspCommand();

} // namespace intrados::cli
