#include "lang/cli/commands/homework/mark_command.hpp"

#include "lang/cli/commands/homework/shared_options.hpp"
#include "lang/cli/system/files.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/cli/system/progress_line.hpp"
#include "lang/cli/system/staged_folder.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/homework/grades/class_marks.hpp"
#include "lang/homework/grades/gradebook.hpp"
#include "lang/homework/key.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/record.hpp"
#include "lang/homework/sets/file_kind.hpp"

#include <algorithm>
#include <filesystem>
#include <fmt/format.h>

namespace intrados::cli {
namespace {

struct MarkOptions {
  std::string folder;
  std::string answers;
  std::optional<std::string> tolerance;
  std::optional<std::string> gradebook;
  std::optional<std::string> column;
  std::optional<std::string> points;
  std::vector<std::string> columns;
};

/// A record that was kept from an earlier set is named itself, and so is the page's zip.
std::string recordPath(const std::string& folder) {
  std::error_code ignored;
  return !isFolder(folder) &&
                 (folder.ends_with(".json") || std::filesystem::exists(folder, ignored))
             ? folder
             : fmt::format("{}/{}", folder, homework::recordName);
}

/// The other records in a record's folder.
std::vector<homework::NamedFile> recordsBeside(const std::filesystem::path& record) {
  std::vector<homework::NamedFile> records;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(
           record.has_parent_path() ? record.parent_path() : ".", ignored)) {
    const std::filesystem::path name = entry.path().filename();
    const std::string path = (record.parent_path() / name).string();
    if (name == record.filename() || !homework::isNameOfRecord(name.string()) ||
        !entry.is_regular_file(ignored)) {
      continue;
    }
    try {
      records.push_back({path, readFile(path, homework::limits::recordBytes)});
    } catch (const CommandError&) {
      continue; // The marks do not depend on it.
    }
  }
  std::ranges::sort(records, {}, &homework::NamedFile::name);
  return records;
}

struct RecordedSet {
  homework::Assignment assignment;
  std::vector<homework::NamedFile> otherRecords;
};

RecordedSet recordedIn(const std::string& folder) {
  constexpr std::size_t largestZip = std::size_t{1} << 30U;
  const std::string path = recordPath(folder);
  try {
    const homework::NamedFile set{
        path, readFile(path, path.ends_with(".zip") ? largestZip : homework::limits::recordBytes)};
    if (!path.ends_with(".json")) {
      homework::refuseUnless(set, {homework::FileKind::Set}, "the homework's folder or zip");
    }
    const homework::NamedFile record = homework::recordIn(set);
    return {homework::readRecord(record.name, record.bytes),
            path.ends_with(".json") ? recordsBeside(path) : homework::keptRecordsIn(set)};
  } catch (const CommandError& error) {
    throw CommandError(
        fmt::format("{}; DIR must be a folder that `intrados homework` made", error.what()));
  }
}

void printFirstWarnings(std::vector<syntax::Diagnostic> warnings) {
  constexpr std::size_t mostShown = 10;
  syntax::tidy(warnings);
  // Notes must not crowd out a row that was not marked.
  std::ranges::stable_partition(warnings, [](const syntax::Diagnostic& each) {
    return each.severity != syntax::Severity::Note;
  });
  std::size_t count = 0;
  // What concerns no one row concerns the whole gradebook, and is always shown.
  std::erase_if(warnings, [&](const syntax::Diagnostic& each) {
    return each.span.source && ++count > mostShown;
  });
  printDiagnostics(std::move(warnings));
  if (count > mostShown) {
    printError(fmt::format("intrados: warning: {} more rows like these\n", count - mostShown));
  }
}

void refuseGradebook(const MarkOptions& options) {
  if (!options.gradebook) {
    if (options.column) {
      throw CommandError("--column names the marks in a gradebook; add --gradebook OUT.csv");
    }
    if (options.points) {
      throw CommandError("--points scales the marks in a gradebook; add --gradebook OUT.csv");
    }
    return;
  }
  if (options.gradebook->empty() || options.gradebook->ends_with('/')) {
    throw CommandError("--gradebook needs the name of a file, such as marks.csv");
  }
  for (const std::string& input : {options.answers, recordPath(options.folder),
                                   fmt::format("{}/{}", options.folder, homework::keyName)}) {
    if (isSameFile(input, *options.gradebook)) {
      throw CommandError(
          fmt::format("the gradebook would overwrite {}; give it another name", input));
    }
  }
}

void runMark(const MarkOptions& options) {
  const std::optional<double> tolerance = toleranceOption(options.tolerance);
  const std::optional<double> points = homework::readPoints(options.points.value_or(""));
  if (options.points && !points) {
    throw CommandError("--points takes a number above 0, as in 10 or 100");
  }
  refuseGradebook(options);
  RecordedSet set = recordedIn(options.folder);
  const std::filesystem::path gradebook(options.gradebook.value_or(""));
  ProgressLine progress("submissions");
  homework::ClassMarks marks = homework::markClass(
      set.assignment, {options.answers, readFile(options.answers, homework::limits::tableBytes)},
      {tolerance, gradebook.filename().string(), options.column.value_or(""), points,
       columnChoices(options.columns),
       [&](std::size_t done, std::size_t total) { progress.show(done, total); },
       std::move(set.otherRecords)});
  if (options.gradebook) {
    StagedFolder folder(gradebook.has_parent_path() ? gradebook.parent_path().string() : ".", true);
    // The gradebook's own name may be a link or a pipe, which must stay one.
    FileBatch named;
    for (const homework::NamedFile& file : marks.files) {
      if (file.name == gradebook.filename()) {
        named.add(*options.gradebook, file.bytes);
      } else {
        folder.add(file.name, file.bytes);
      }
    }
    folder.commit({});
    named.commit();
  }
  progress.clear();
  printFirstWarnings(std::move(marks.warnings));
  printDiagnostics(std::move(marks.doubts));
  printOutput(marks.csv);
}

} // namespace

Command markCommand() {
  const auto options = std::make_shared<MarkOptions>();
  return {
      .name = "mark",
      .summary = "Mark a class's answers and name the likely slips, as CSV",
      .examples = {"intrados mark week3 submitted.csv > marks.csv",
                   "intrados mark week3 responses.xlsx --gradebook upload.csv --column \"Week 3\""},
      .options = {{.names = "DIR",
                   .target = &options->folder,
                   .help = "The folder that `intrados homework` made, or the page's zip",
                   .required = true,
                   .isPath = true},
                  {.names = "ANSWERS",
                   .target = &options->answers,
                   .help = "CSV or .xlsx, with a row for each student or for each answer",
                   .required = true,
                   .isPath = true},
                  {.names = "--tolerance",
                   .target = &options->tolerance,
                   .help = "How far off a right answer may be (default: as the sheets say)",
                   .placeholder = "PERCENT"},
                  {.names = "--gradebook",
                   .target = &options->gradebook,
                   .help = "Also write each total, with feedback pages and a summary",
                   .placeholder = "OUT",
                   .isPath = true},
                  {.names = "--column",
                   .target = &options->column,
                   .help = "The title of the marks in the gradebook",
                   .placeholder = "TITLE"},
                  {.names = "--points",
                   .target = &options->points,
                   .help = "What full marks come to in the gradebook",
                   .placeholder = "N"},
                  readOption(options->columns)},
      .run = [options] { return reportingBadInput([&] { runMark(*options); }); }};
}

} // namespace intrados::cli
