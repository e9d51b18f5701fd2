#pragma once

#include "lang/cli/command.hpp"

namespace intrados::cli {

Command newCommand();

Command examplesCommand();

} // namespace intrados::cli
