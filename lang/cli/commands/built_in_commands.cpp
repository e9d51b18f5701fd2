#include "lang/cli/commands/built_in_commands.hpp"

#include "lang/cli/built_in.hpp"
#include "lang/cli/system/terminal.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <memory>

namespace intrados::cli {
namespace {

constexpr std::string_view defaultTopic = "three-hinged";

/// The title of the file's first problem, or else its first comment.
std::string_view summaryOf(std::string_view text) {
  constexpr std::string_view opening = "problem \"";
  for (std::size_t at = text.find(opening); at != std::string_view::npos;
       at = text.find(opening, at + 1)) {
    if (at == 0 || text[at - 1] == '\n') {
      const std::string_view title = text.substr(at + opening.size());
      return title.substr(0, title.find('"'));
    }
  }
  return text.starts_with("# ") ? text.substr(2, text.find('\n') - 2) : "";
}

std::string listOfExamples() {
  std::size_t width = 0;
  for (const BuiltInFile& file : builtInExamples()) {
    width = std::max(width, file.name.size());
  }
  return joined(builtInExamples(), "", [&](const BuiltInFile& file) {
    return fmt::format("{:<{}}  {}\n", file.name, width, summaryOf(file.text));
  });
}

/// By its whole name, or by the part after its folder if no other example has that.
const BuiltInFile& exampleNamed(std::string_view name) {
  const auto without = [&](std::string_view prefix, std::string_view suffix) {
    name.remove_prefix(name.starts_with(prefix) ? prefix.size() : 0);
    name.remove_suffix(name.ends_with(suffix) ? suffix.size() : 0);
  };
  without("examples/", ".arch");
  std::vector<const BuiltInFile*> named;
  std::string similar;
  for (const BuiltInFile& file : builtInExamples()) {
    if (file.name == name) {
      return file;
    }
    if (file.name.ends_with('/' + std::string(name))) {
      named.push_back(&file);
    }
    if (file.name.find(name) != std::string_view::npos) {
      similar += fmt::format("\n    {}", file.name);
    }
  }
  if (named.size() == 1) {
    return *named.front();
  }
  throw CommandError(
      fmt::format("there is no {}example '{}'\n  {}", named.empty() ? "" : "single ", name,
                  similar.empty() ? "for the list: intrados examples" : "did you mean:" + similar));
}

} // namespace

Command newCommand() {
  const auto topic = std::make_shared<std::string>(defaultTopic);
  return {
      .name = "new",
      .summary = "Print a commented starter file",
      .examples = {"intrados new > arch.arch", "intrados new cable > cable.arch"},
      .options = {{.names = "TOPIC",
                   .target = topic.get(),
                   .help = fmt::format("By default {}", defaultTopic),
                   .choices = mapped(
                       builtInStarters(),
                       [](const BuiltInFile& starter) { return std::string(starter.name); })}},
      .run =
          [topic] {
            printOutput(std::ranges::find(builtInStarters(), *topic, &BuiltInFile::name)->text);
            return ExitStatus::Success;
          },
  };
}

Command examplesCommand() {
  const auto name = std::make_shared<std::optional<std::string>>();
  return {
      .name = "examples",
      .summary = "List the built-in examples, or print one",
      .examples = {"intrados examples", "intrados examples NAME | intrados solve -"},
      .options = {{.names = "NAME",
                   .target = name.get(),
                   .help = "An example of the list; its folder may be left out"}},
      .run =
          [name] {
            printOutput(*name ? std::string(exampleNamed(**name).text) : listOfExamples());
            return ExitStatus::Success;
          },
  };
}

} // namespace intrados::cli
