#pragma once

// The command line: a thin shell, and the only code that touches files, the terminal or other
// programs, all through `system`. Each of the `commands` is plain data, from which both the parser
// and the help are made. Only those in `commands/homework` know of homework.

#include "lang/cli/exit_status.hpp"

namespace intrados::cli {

/// Parses the arguments, runs the command that they name and reports how it failed, if it did.
ExitStatus runCommandLine(int argc, const char* const* argv);

} // namespace intrados::cli
