#include "lang/cli/command_line.hpp"

#include <csignal>

int main(int argc, char** argv) {
  // A closed pipe and a file past its size limit are then errors of a write, which we can report.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return static_cast<int>(intrados::cli::runCommandLine(argc, argv));
}
