#pragma once

#include "lang/cli/command.hpp"

namespace intrados::cli {

Command markCommand();

} // namespace intrados::cli
