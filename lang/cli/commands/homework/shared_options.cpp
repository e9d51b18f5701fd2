#include "lang/cli/commands/homework/shared_options.hpp"

#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/homework/bad_input.hpp"
#include "lang/homework/marking/mark.hpp"

namespace intrados::cli {

std::optional<double> toleranceOption(const std::optional<std::string>& text) {
  if (!text) {
    return std::nullopt;
  }
  const std::optional<double> tolerance = homework::readTolerance(*text);
  if (!tolerance) {
    throw CommandError("--tolerance takes a percentage below 100, with its sign, as in 0.5% or 2%");
  }
  return tolerance;
}

Option readOption(std::vector<std::string>& target) {
  return {.names = "--read",
          .target = &target,
          .help = "Say what a column holds, as in Carnet=id; may be repeated",
          .placeholder = "COLUMN=WHAT"};
}

std::vector<homework::ColumnChoice> columnChoices(std::span<const std::string> texts) {
  std::vector<homework::ColumnChoice> choices;
  for (const std::string& text : texts) {
    const std::size_t sign = text.rfind('=');
    if (sign == std::string::npos) {
      throw CommandError("--read takes a column's heading or number, and what it holds, as in "
                         "Carnet=id or \"3=1 H (kN)\"");
    }
    choices.push_back({text.substr(0, sign), text.substr(sign + 1)});
  }
  return choices;
}

ExitStatus reportingBadInput(const std::function<void()>& command) {
  try {
    command();
    return ExitStatus::Success;
  } catch (const homework::BadInput& failure) {
    printDiagnostics(failure.diagnostics());
    return failure.isInternal() ? ExitStatus::InternalError : ExitStatus::BadInput;
  }
}

} // namespace intrados::cli
