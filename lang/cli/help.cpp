#include "lang/cli/help.hpp"

#include "solver/math/lists.hpp"

#include <fmt/format.h>

namespace intrados::cli {
namespace {

std::string helpRow(std::string_view term, std::string_view meaning) {
  return fmt::format("  {:<18}  {}\n", term, meaning);
}

/// `-o, --output OUT`, `PATH...`.
std::string spellingOf(const Option& option) {
  std::string text;
  for (const char c : option.names) {
    text += c == ',' ? ", " : std::string(1, c);
  }
  if (std::holds_alternative<std::vector<std::string>*>(option.target)) {
    text += "...";
  }
  return option.placeholder.empty() || !text.starts_with('-') ? text
                                                              : text + ' ' + option.placeholder;
}

std::string usageOf(const Command& command) {
  std::string usage = "intrados " + command.name;
  bool hasOptions = false;
  for (const Option& option : command.options) {
    if (option.required) {
      usage += ' ' + spellingOf(option);
    } else if (option.names.starts_with('-')) {
      hasOptions = true;
    } else {
      usage += " [" + spellingOf(option) + ']';
    }
  }
  return hasOptions ? usage + " [OPTIONS]" : usage;
}

} // namespace

std::string programHelp(std::span<const Command> commands) {
  std::string help = R"(Examples:
  intrados new > arch.arch                    start a problem file
  intrados solve arch.arch                    print its worked solution
  intrados solve arch.arch -o solution.pdf    make a handout: .docx, .pdf, .html, .md or .tex
  intrados check problems/                    run the expect lines of a folder
  intrados homework set1.arch --count 30 --seed 1 --out set1

Intrados turns a structural arch problem of a few lines into its worked solution.

Usage: intrados COMMAND [ARGUMENTS]

Commands:
)";
  for (const Command& command : commands) {
    help += helpRow(command.name, command.summary);
  }
  help += "\nOptions:\n";
  help += helpRow("-h, --help", "Show this help; after a command, the help of that command");
  help += helpRow("--version", "Show the version");
  help += helpRow("--notices", "Show the licences of the libraries in the program");
  return help + "\nExit status: 0 success, 1 an expectation failed, 2 bad input or usage, 3 "
                "internal error.\n";
}

std::string commandHelp(const Command& command) {
  std::string help = "Examples:\n";
  for (const std::string& example : command.examples) {
    help += "  " + example + '\n';
  }
  help += fmt::format("\n{}{}\n\nUsage: {}\n\n", command.summary,
                      command.summary.ends_with('.') ? "" : ".", usageOf(command));
  for (const Option& option : command.options) {
    help += helpRow(spellingOf(option), option.help);
    help += option.choices.empty() ? "" : helpRow("", "One of: " + joined(option.choices, ", "));
  }
  return help + helpRow("-h, --help", "Show this help");
}

} // namespace intrados::cli
