#pragma once

#include "lang/cli/exit_status.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace intrados::cli {

/// An argument of a command, and the variable that it is read into.
struct Option {
  using Target = std::variant<bool*, std::string*, std::optional<std::string>*,
                              std::optional<std::uint64_t>*, std::vector<std::string>*>;

  /// `FILE` for a positional argument, `-o,--output` for a named one. A bool is a flag.
  std::string names;
  Target target;
  std::string help;
  /// Stands for the value in the help: `DIR`, `N`.
  std::string placeholder;
  bool required = false;
  /// It names a file or a folder, which Windows spells in its own way.
  bool isPath = false;
  /// The values allowed; any, if empty.
  std::vector<std::string> choices;
};

/// A command as plain data. `run` owns the variables that the options point to (through a
/// shared_ptr), and is called once they are filled. It may throw CommandError.
struct Command {
  std::string name;
  std::string summary;
  /// Lines that lead the command's help.
  std::vector<std::string> examples;
  std::vector<Option> options;
  std::function<ExitStatus()> run;
};

} // namespace intrados::cli
