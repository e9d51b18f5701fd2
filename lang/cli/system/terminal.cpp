#include "lang/cli/system/terminal.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/descriptor.hpp"

#include <cerrno>
#include <cstdlib>
#include <unistd.h>

namespace intrados::cli {

void printOutput(std::string_view text) {
  const int error = writeAll(STDOUT_FILENO, text);
  if (error == EPIPE) {
    throw PipeClosed();
  }
  if (error != 0) {
    throw CommandError("cannot write to standard output: " + reasonOf(error));
  }
}

void printOutputWhileRead(std::string_view text) {
  try {
    printOutput(text);
  } catch (const PipeClosed&) {
    return;
  }
}

void printError(std::string_view text) noexcept { writeAll(STDERR_FILENO, text); }

void printFailure(const std::exception& error) {
  printError("intrados: error: " + std::string(error.what()) + '\n');
}

bool isTerminal(Stream stream) {
  return ::isatty(stream == Stream::Output ? STDOUT_FILENO : STDERR_FILENO) == 1;
}

bool wantsColour(Stream stream) {
  const auto setting = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  return isTerminal(stream) && setting("NO_COLOR").empty() && setting("TERM") != "dumb";
}

} // namespace intrados::cli
