#include "lang/cli/commands/homework/mark_command.hpp"

#include "lang/cli/commands/homework/shared_options.hpp"
#include "lang/cli/system/files.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/marking/mark.hpp"
#include "lang/homework/record.hpp"

#include <fmt/core.h>

namespace intrados::cli {
namespace {

struct MarkOptions {
  std::string folder;
  std::string answers;
  std::optional<std::string> tolerance;
};

homework::Assignment recordedIn(const std::string& folder) {
  const std::string path = fmt::format("{}/{}", folder, homework::recordName);
  try {
    return homework::readRecord(path, readFile(path, homework::limits::recordBytes));
  } catch (const CommandError& error) {
    throw CommandError(
        fmt::format("{}; DIR must be a folder that `intrados homework` made", error.what()));
  }
}

void printFirstWarnings(std::vector<syntax::Diagnostic> warnings) {
  constexpr std::size_t mostShown = 10;
  const std::size_t count = warnings.size();
  warnings.resize(std::min(count, mostShown));
  printDiagnostics(std::move(warnings));
  if (count > mostShown) {
    printError(fmt::format("intrados: warning: {} more rows like these\n", count - mostShown));
  }
}

void runMark(const MarkOptions& options) {
  const double tolerance = toleranceOption(options.tolerance);
  const homework::Assignment assignment = recordedIn(options.folder);
  const std::vector<homework::Response> responses = homework::readResponses(
      options.answers, readFile(options.answers, homework::limits::tableBytes));
  homework::Marking marking = homework::mark(assignment, responses, tolerance);
  printFirstWarnings(std::move(marking.warnings));
  printOutput(homework::marksAsCsv(responses, marking.marks));
}

} // namespace

Command markCommand() {
  const auto options = std::make_shared<MarkOptions>();
  return {.name = "mark",
          .summary = "Mark a class's answers and name the likely slips, as CSV",
          .examples = {"intrados mark week3 submitted.csv > marks.csv",
                       "intrados mark week3 submitted.csv --tolerance 2%"},
          .options = {{.names = "DIR",
                       .target = &options->folder,
                       .help = "The folder that `intrados homework` made",
                       .required = true},
                      {.names = "ANSWERS",
                       .target = &options->answers,
                       .help = "CSV with the columns student, problem, query, value and unit",
                       .required = true},
                      {.names = "--tolerance",
                       .target = &options->tolerance,
                       .help = "How far off a right answer may be (default 1%)",
                       .placeholder = "PERCENT"}},
          .run = [options] { return reportingBadInput([&] { runMark(*options); }); }};
}

} // namespace intrados::cli
