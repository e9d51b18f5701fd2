#pragma once

#include "lang/cli/command.hpp"

#include <span>

namespace intrados::cli {

// Both lead with examples.

std::string programHelp(std::span<const Command> commands);

std::string commandHelp(const Command& command);

} // namespace intrados::cli
