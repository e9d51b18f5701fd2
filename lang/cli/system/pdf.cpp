#include "lang/cli/system/pdf.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/descriptor.hpp"
#include "lang/cli/system/files.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <filesystem>
#include <limits>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace intrados::cli {
namespace {

constexpr std::string_view texPackages =
    "on Debian or Ubuntu: sudo apt install texlive-latex-base texlive-latex-recommended "
    "texlive-pictures lmodern";
constexpr std::size_t wholeFile = std::numeric_limits<std::size_t>::max();

std::string findTex() {
  const char* path = std::getenv("PATH");
  for (std::string_view rest = path == nullptr ? "/usr/bin:/bin" : path; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
    std::string program = std::string(folder.empty() ? "." : folder) + "/pdflatex";
    if (::access(program.c_str(), X_OK) == 0 && !isFolder(program)) {
      return std::filesystem::absolute(program).string();
    }
  }
  throw CommandError("a PDF needs TeX, and pdflatex is not on the PATH\n  install TeX Live (" +
                     std::string(texPackages) +
                     "),\n  or use --format html and print it from a browser");
}

/// Runs a program in `folder`, with no input and all its output in `log`. True if it succeeded.
bool runProgram(std::vector<std::string> arguments, const std::string& folder,
                const std::string& log) {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) {
    pointers.push_back(argument.data());
  }
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log.c_str(), O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  pid_t child = 0;
  const int error =
      posix_spawn(&child, pointers.front(), &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw CommandError("cannot run " + arguments.front() + ": " + reasonOf(error));
  }
  int status = 0;
  while (::waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) {
      return false;
    }
  }
  return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

/// TeX begins the line of an error with an exclamation mark.
std::string texComplaint(std::string_view log) {
  const std::size_t mark = log.find("\n!");
  if (mark == std::string_view::npos) {
    return "pdflatex failed; use --format latex and run it yourself to see why";
  }
  const std::string_view line = log.substr(mark + 2, log.find('\n', mark + 1) - mark - 2);
  const bool missing = line.find("not found") != std::string_view::npos ||
                       line.find("not loadable") != std::string_view::npos;
  return "pdflatex failed:" + std::string(line) +
         (missing ? "\n  a part of TeX Live is missing (" + std::string(texPackages) + ')' : "");
}

} // namespace

void requireTex() { findTex(); }

std::string compilePdf(std::string_view latex) {
  const std::string program = findTex();
  const TemporaryFolder folder;
  const std::string log = folder.path() + "/console.txt";
  writeFile(folder.path() + "/report.tex", latex);
  // In a folder of its own, TeX meets no stray package that lies beside the user's files.
  if (!runProgram(
          {program, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "report.tex"},
          folder.path(), log)) {
    throw CommandError(texComplaint(readFile(log, wholeFile)));
  }
  return readFile(folder.path() + "/report.pdf", wholeFile);
}

} // namespace intrados::cli
