#pragma once

#include "lang/cli/exit_status.hpp"

#include <functional>
#include <optional>
#include <string>

namespace intrados::cli {

// What `homework` and `mark` have in common.

/// The fraction that `--tolerance` gives, or the default. Throws CommandError.
double toleranceOption(const std::optional<std::string>& text);

/// Runs a command, and prints the diagnostics of any homework::BadInput that it throws.
ExitStatus reportingBadInput(const std::function<void()>& command);

} // namespace intrados::cli
