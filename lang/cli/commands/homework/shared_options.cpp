#include "lang/cli/commands/homework/shared_options.hpp"

#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/homework/bad_input.hpp"
#include "lang/homework/marking/mark.hpp"

namespace intrados::cli {

double toleranceOption(const std::optional<std::string>& text) {
  const std::optional<double> tolerance =
      text ? homework::readTolerance(*text) : homework::defaultTolerance;
  if (!tolerance) {
    throw CommandError("--tolerance takes a percentage below 100, with its sign, as in 0.5% or 2%");
  }
  return *tolerance;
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
