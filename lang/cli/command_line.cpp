#include "lang/cli/command_line.hpp"

#include "lang/cli/built_in.hpp"
#include "lang/cli/command.hpp"
#include "lang/cli/commands/built_in_commands.hpp"
#include "lang/cli/commands/check_command.hpp"
#include "lang/cli/commands/homework/homework_command.hpp"
#include "lang/cli/commands/homework/mark_command.hpp"
#include "lang/cli/commands/lsp_command.hpp"
#include "lang/cli/commands/solve_command.hpp"
#include "lang/cli/help.hpp"
#include "lang/cli/system/files.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace intrados::cli {
namespace {

/// CLI11 would take -1 for the largest number, and 010 for eight.
std::uint64_t wholeNumber(const Option& option, const std::string& text) {
  const std::optional<std::uint64_t> number = syntax::wholeNumber(text);
  if (!number) {
    throw CommandError(fmt::format("{} needs a whole number from 0 to {}, not '{}'", option.names,
                                   std::numeric_limits<std::uint64_t>::max(), text));
  }
  return *number;
}

void store(const Option& option, const std::string& text) {
  if (!option.choices.empty() && std::ranges::find(option.choices, text) == option.choices.end()) {
    throw CommandError(fmt::format("{} cannot be '{}'; it is one of {}", option.names, text,
                                   joined(option.choices, ", ")));
  }
  if (const auto* number = std::get_if<std::optional<std::uint64_t>*>(&option.target)) {
    **number = wholeNumber(option, text);
  } else if (const auto* optional = std::get_if<std::optional<std::string>*>(&option.target)) {
    **optional = text;
  } else {
    *std::get<std::string*>(option.target) = text;
  }
}

void declare(CLI::App& app, const Option& option) {
  CLI::Option* declared = nullptr;
  if (const auto* flag = std::get_if<bool*>(&option.target)) {
    declared = app.add_flag(option.names, **flag);
  } else if (const auto* list = std::get_if<std::vector<std::string>*>(&option.target)) {
    declared = app.add_option(option.names, **list);
    // A named one is given again for each value, and so cannot swallow a positional argument.
    declared->allow_extra_args(!option.names.starts_with('-'));
  } else {
    declared = app.add_option_function<std::string>(
        option.names, [&option](const std::string& text) { store(option, text); });
  }
  declared->required(option.required);
  if (option.isPath) {
    declared->transform(portablePath);
  }
}

ExitStatus runCommand(const Command& command, int argc, const char* const* argv) {
  CLI::App app("", command.name);
  for (const Option& option : command.options) {
    declare(app, option);
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    printOutput(commandHelp(command));
    return ExitStatus::Success;
  } catch (const CLI::ParseError& error) {
    throw CommandError(fmt::format("{}\n  see: intrados {} --help", error.what(), command.name));
  }
  return command.run();
}

const Command& commandNamed(std::span<const Command> commands, std::string_view name) {
  const auto found = std::ranges::find(commands, name, &Command::name);
  if (found != commands.end()) {
    return *found;
  }
  const std::string fix = name.ends_with(".arch")
                              ? fmt::format("did you mean: intrados solve {}", name)
                              : "see: intrados --help";
  throw CommandError(fmt::format("there is no {} '{}'\n  {}",
                                 name.starts_with('-') ? "option" : "command", name, fix));
}

ExitStatus dispatch(int argc, const char* const* argv) {
  const std::array commands{solveCommand(), checkCommand(),    homeworkCommand(), markCommand(),
                            newCommand(),   examplesCommand(), lspCommand()};
  if (argc < 2) {
    printError(programHelp(commands));
    return ExitStatus::BadInput;
  }
  const std::string_view first = argv[1];
  if (first == "--version") {
    printOutput("intrados " INTRADOS_VERSION "\n");
  } else if (first == "--notices") {
    printOutput(builtInNotices());
  } else if (first == "--help" || first == "-h" || first == "help") {
    printOutput(argc > 2 ? commandHelp(commandNamed(commands, argv[2])) : programHelp(commands));
  } else {
    return runCommand(commandNamed(commands, first), argc - 1, argv + 1);
  }
  return ExitStatus::Success;
}

} // namespace

ExitStatus runCommandLine(int argc, const char* const* argv) {
  try {
    return dispatch(argc, argv);
  } catch (const PipeClosed&) {
    return ExitStatus::Success;
  } catch (const CommandError& error) {
    printFailure(error);
    return ExitStatus::BadInput;
  } catch (const std::bad_alloc&) {
    printError("intrados: error: out of memory\n");
    return ExitStatus::BadInput;
  } catch (const std::exception& error) {
    printError(fmt::format(
        "intrados: internal error: {}\n  this is a fault of the program, not of your file\n",
        error.what()));
    return ExitStatus::InternalError;
  }
}

} // namespace intrados::cli
