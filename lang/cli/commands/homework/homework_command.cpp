#include "lang/cli/commands/homework/homework_command.hpp"

#include "lang/cli/commands/homework/homework_folder.hpp"
#include "lang/cli/commands/homework/shared_options.hpp"
#include "lang/cli/system/pdf.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/cli/system/problem_file.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/homework/limits.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/syntax/text/encoding.hpp"

#include <fmt/core.h>

namespace intrados::cli {
namespace {

struct HomeworkOptions {
  std::string file;
  std::optional<std::uint64_t> count;
  std::optional<std::string> roster;
  std::optional<std::uint64_t> seed;
  std::string folder;
  std::string format = "html";
  std::optional<std::string> tolerance;
  std::optional<std::uint64_t> jobs;
  bool force = false;
};

std::vector<homework::Student> classOf(const HomeworkOptions& options) {
  if (options.count.has_value() == options.roster.has_value()) {
    throw CommandError("name the class with either --count N or --roster CSV");
  }
  if (options.roster) {
    return homework::readRoster(*options.roster,
                                readFile(*options.roster, homework::limits::tableBytes));
  }
  if (*options.count < 1 || *options.count > homework::limits::students) {
    throw CommandError(
        fmt::format("--count takes from 1 to {} students", homework::limits::students));
  }
  return homework::numberedStudents(*options.count);
}

/// The file's name, without its folder and extension.
std::string homeworkTitle(std::string_view path) {
  path.remove_prefix(path.rfind('/') + 1);
  const std::string title = syntax::decodeText(path.substr(0, path.rfind('.'))).text;
  return title.empty() || title == "-" ? report::wordedPlainly("homework.title"_phrase) : title;
}

homework::Publication publicationOf(const HomeworkOptions& options) {
  constexpr std::uint64_t mostJobs = 256;
  if (options.jobs && (*options.jobs < 1 || *options.jobs > mostJobs)) {
    throw CommandError(fmt::format("--jobs takes from 1 to {} threads", mostJobs));
  }
  const std::optional<report::Format> format = report::formatNamed(options.format);
  if (format && options.tolerance) {
    throw CommandError("--tolerance is for --format moodle; for other formats give it to `mark`");
  }
  if (format == report::Format::Pdf) {
    requireTex();
  }
  return {homeworkTitle(options.file), format, toleranceOption(options.tolerance),
          options.jobs.value_or(0)};
}

void runHomework(const HomeworkOptions& options) {
  const homework::Publication publication = publicationOf(options);
  std::vector<homework::Student> students = classOf(options);
  const homework::Assignment assignment = homework::assign(
      loadFile(options.file), std::move(students), *options.seed, publication.threads);

  HomeworkFolder folder(options.folder, options.force);
  std::vector<syntax::Diagnostic> warnings = homework::publish(assignment, publication, folder);
  folder.commit();

  const std::vector<syntax::Diagnostic>& ofFile = assignment.file.diagnostics;
  warnings.insert(warnings.end(), ofFile.begin(), ofFile.end());
  printDiagnostics(std::move(warnings));
  const std::size_t count = assignment.students.size();
  printOutput(fmt::format("Wrote the homework of {} student{} to {}\n", count,
                          count == 1 ? "" : "s", options.folder));
}

std::vector<Option> homeworkOptions(HomeworkOptions& options) {
  return {{.names = "FILE", .target = &options.file, .help = "The problem file", .required = true},
          {.names = "--count",
           .target = &options.count,
           .help = "Make this many variants, for students named 1 to N",
           .placeholder = "N"},
          {.names = "--roster",
           .target = &options.roster,
           .help = "The class, with a column headed student, id or name",
           .placeholder = "CSV"},
          {.names = "--seed",
           .target = &options.seed,
           .help = "The same seed, file and roster give the same homework",
           .placeholder = "N",
           .required = true},
          {.names = "-o,--out",
           .target = &options.folder,
           .help = "The folder to write into",
           .placeholder = "DIR",
           .required = true},
          {.names = "--format",
           .target = &options.format,
           .help = "Of the sheets and solutions (default html)",
           .placeholder = "FORMAT",
           .choices = {"text", "markdown", "html", "latex", "pdf", "json", "moodle"}},
          {.names = "--tolerance",
           .target = &options.tolerance,
           .help = "How far off an answer in Moodle may be (default 1%)",
           .placeholder = "PERCENT"},
          {.names = "--jobs",
           .target = &options.jobs,
           .help = "Use this many threads (default: one for each core)",
           .placeholder = "N"},
          {.names = "--force", .target = &options.force, .help = "Overwrite existing files"}};
}

} // namespace

Command homeworkCommand() {
  const auto options = std::make_shared<HomeworkOptions>();
  return {
      .name = "homework",
      .summary = "Make a different sheet for each student, with solutions and a key",
      .examples = {"intrados homework week3.arch --roster class.csv --seed 7 --out week3",
                   "intrados homework week3.arch --count 50 --seed 7 --out quiz --format moodle"},
      .options = homeworkOptions(*options),
      .run = [options] { return reportingBadInput([&] { runHomework(*options); }); }};
}

} // namespace intrados::cli
