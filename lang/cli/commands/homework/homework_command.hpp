#pragma once

#include "lang/cli/command.hpp"

namespace intrados::cli {

Command homeworkCommand();

} // namespace intrados::cli
