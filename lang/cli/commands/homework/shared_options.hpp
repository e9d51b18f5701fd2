#pragma once

#include "lang/cli/command.hpp"
#include "lang/homework/spreadsheets/spreadsheet.hpp"

namespace intrados::cli {

/// The fraction that `--tolerance` gives, if it is given. Throws CommandError.
std::optional<double> toleranceOption(const std::optional<std::string>& text);

Option readOption(std::vector<std::string>& target);
/// What each `--read` says. Throws CommandError.
std::vector<homework::ColumnChoice> columnChoices(std::span<const std::string> texts);

/// Runs a command, and prints any homework::BadInput that ends it.
ExitStatus reportingBadInput(const std::function<void()>& command);

} // namespace intrados::cli
