#include "lang/cli/commands/homework/homework_command.hpp"

#include "lang/cli/commands/homework/homework_folder.hpp"
#include "lang/cli/commands/homework/package_command.hpp"
#include "lang/cli/commands/homework/shared_options.hpp"
#include "lang/cli/commands/language_option.hpp"
#include "lang/cli/system/pdf.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/cli/system/problem_file.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/homework/class_set.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/sets/file_kind.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/variants/first_variants.hpp"

#include <cstdlib>
#include <ctime>
#include <fmt/chrono.h>
#include <fmt/format.h>

namespace intrados::cli {
namespace {

struct HomeworkOptions {
  std::string file;
  std::optional<std::uint64_t> count;
  std::optional<std::string> roster;
  std::optional<std::uint64_t> seed;
  std::string folder;
  std::string format = "html";
  std::optional<std::string> language;
  std::optional<std::string> tolerance;
  std::optional<std::string> partSize;
  std::optional<std::uint64_t> jobs;
  std::vector<std::string> columns;
  std::optional<std::uint64_t> tries;
  std::optional<std::string> hintCost;
  std::optional<std::string> solution;
  std::optional<std::string> page;
  bool force = false;
};

constexpr std::string_view classNeeded = "name the class with either --count N or --roster CSV";

std::optional<homework::Roster> classOf(const HomeworkOptions& options) {
  if (options.count && options.roster) {
    throw CommandError(std::string(classNeeded));
  }
  if (options.roster) {
    return homework::rosterIn(
        {*options.roster, readFile(*options.roster, homework::limits::tableBytes)},
        columnChoices(options.columns));
  }
  if (!options.columns.empty()) {
    throw CommandError("--read says what the columns of a roster hold; add --roster CSV");
  }
  return options.count ? std::optional(homework::numberedRoster(*options.count)) : std::nullopt;
}

/// SOURCE_DATE_EPOCH is how reproducible builds ask for the same files on another day.
std::string today() {
  const char* fixed = std::getenv("SOURCE_DATE_EPOCH");
  constexpr std::uint64_t farFuture = std::uint64_t{1} << 37U;
  if (const auto seconds = syntax::wholeNumber(fixed == nullptr ? "" : fixed);
      seconds < farFuture && seconds) {
    return fmt::format("{:%Y-%m-%d}", fmt::gmtime(static_cast<std::time_t>(*seconds)));
  }
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  return fmt::format("{:%Y-%m-%d}", local);
}

check::CheckedFile problemsIn(const HomeworkOptions& options) {
  const std::string& path = options.file;
  using enum homework::FileKind;
  check::CheckedFile file = loadFile(path, options.language);
  if (file.hasErrors() && path != "-" && !path.ends_with(".arch")) {
    homework::refuseUnless({path, readFile(path, homework::limits::tableBytes)}, {Problems, Table},
                           "a problem file");
  }
  return file;
}

homework::Publication publicationOf(const HomeworkOptions& options) {
  constexpr std::uint64_t mostJobs = 256;
  if (options.jobs && (*options.jobs < 1 || *options.jobs > mostJobs)) {
    throw CommandError(fmt::format("--jobs takes from 1 to {} threads", mostJobs));
  }
  const std::optional<report::Format> format = report::formatNamed(options.format);
  if (format == report::Format::Pdf) {
    requireTex();
  }
  homework::Publication publication{.format = format,
                                    .threads = static_cast<std::size_t>(options.jobs.value_or(0))};
  if (options.partSize) {
    const std::optional<std::size_t> bytes = homework::readPartSize(*options.partSize);
    if (format || !bytes) {
      throw CommandError(
          "--part-size is for --format moodle, and takes megabytes, as in 2 or 0.5MB");
    }
    publication.partBytes = *bytes;
  }
  return publication;
}

void runPackage(const HomeworkOptions& options) {
  if (options.partSize) {
    throw CommandError("--part-size is for --format moodle");
  }
  if (options.language) {
    throw CommandError("a package takes its language from the problem file; write `language " +
                       *options.language + "` there");
  }
  const homework::tutor::TypedRules usual;
  writePackage(problemsIn(options), {{options.tries ? std::to_string(*options.tries) : usual.tries,
                                      options.hintCost.value_or(usual.hintCost),
                                      options.solution.value_or(usual.solution),
                                      options.tolerance.value_or(usual.tolerance)},
                                     options.seed.value_or(variants::defaultSeed),
                                     options.page,
                                     options.folder,
                                     options.force});
  if (options.count || options.roster || !options.columns.empty()) {
    printDiagnostics({syntax::note({}, "the class is not used: a package draws each student's "
                                       "numbers from their id on the site")});
  }
}

void runHomework(const HomeworkOptions& options) {
  if (options.format == "scorm") {
    return runPackage(options);
  }
  if (options.tries || options.hintCost || options.solution || options.page) {
    throw CommandError("--tries, --hint-cost, --solution and --page are for --format scorm");
  }
  homework::SetOrder order{.seed = options.seed,
                           .tolerance = toleranceOption(options.tolerance),
                           .publication = publicationOf(options),
                           .today = today()};
  check::CheckedFile file = problemsIn(options);
  order.roster = classOf(options);
  HomeworkFolder folder(options.folder, options.force);
  order.earlierRecord = folder.earlierRecord();
  if (!order.earlierRecord && !order.seed) {
    throw CommandError("--seed is required for a new set: any whole number, such as the year");
  }
  if (!order.earlierRecord && !order.roster) {
    throw CommandError(std::string(classNeeded));
  }
  order.keptRecordName = folder.freeRecordName();
  homework::SetOutcome outcome = homework::makeSet(std::move(file), std::move(order), folder);
  folder.commit();
  printDiagnostics(std::move(outcome.warnings));
  printOutput(fmt::format("Wrote the homework of {} to {}\nTitle: {}\n", outcome.summary,
                          options.folder, outcome.description));
}

std::vector<std::string> homeworkFormats() {
  std::vector<std::string> names = report::formatNames();
  names.insert(names.end(), {"moodle", "scorm"});
  return names;
}

std::vector<Option> homeworkOptions(HomeworkOptions& options) {
  return {{.names = "FILE",
           .target = &options.file,
           .help = "The problem file",
           .required = true,
           .isPath = true},
          {.names = "--count",
           .target = &options.count,
           .help = "Make this many variants, for students named 1 to N",
           .placeholder = "N"},
          {.names = "--roster",
           .target = &options.roster,
           .help = "The class, as CSV or .xlsx: any export with ids or names",
           .placeholder = "CSV",
           .isPath = true},
          readOption(options.columns),
          {.names = "--seed",
           .target = &options.seed,
           .help = "The same seed, file and roster give the same homework",
           .placeholder = "N"},
          languageOption(options.language),
          {.names = "-o,--out",
           .target = &options.folder,
           .help = "The folder to write into",
           .placeholder = "DIR",
           .required = true,
           .isPath = true},
          {.names = "--format",
           .target = &options.format,
           .help = "Of the sheets and solutions (default html)",
           .placeholder = "FORMAT",
           .choices = homeworkFormats()},
          {.names = "--tolerance",
           .target = &options.tolerance,
           .help = "How far off a right answer may be (default 1%)",
           .placeholder = "PERCENT"},
          {.names = "--part-size",
           .target = &options.partSize,
           .help = "Also write a larger Moodle file in parts (default 2)",
           .placeholder = "MB"},
          {.names = "--tries",
           .target = &options.tries,
           .help = "SCORM: at each question; 0 for no limit (default 3)",
           .placeholder = "N"},
          {.names = "--hint-cost",
           .target = &options.hintCost,
           .help = "SCORM: what a hint takes off its question (default 10%)",
           .placeholder = "PERCENT"},
          {.names = "--solution",
           .target = &options.solution,
           .help = "SCORM: when the worked solution opens (default after)",
           .placeholder = "WHEN",
           .choices = homework::tutor::solutionChoices()},
          {.names = "--page",
           .target = &options.page,
           .help = "SCORM: Intrados's index.html, if it is not found",
           .placeholder = "FILE",
           .isPath = true},
          {.names = "--jobs",
           .target = &options.jobs,
           .help = "Use this many threads (default: one for each core)",
           .placeholder = "N"},
          {.names = "--force",
           .target = &options.force,
           .help = "Update the set in that folder; its students keep their variants"}};
}

} // namespace

Command homeworkCommand() {
  const auto options = std::make_shared<HomeworkOptions>();
  return {
      .name = "homework",
      .summary = "Make a different sheet for each student, with solutions and a key",
      .examples = {"intrados homework week3.arch --roster class.csv --seed 7 --out week3",
                   "intrados homework week3.arch --count 50 --seed 7 --out quiz --format moodle",
                   "intrados homework week3.arch --out week3 --format scorm --tries 2"},
      .options = homeworkOptions(*options),
      .run = [options] { return reportingBadInput([&] { runHomework(*options); }); }};
}

} // namespace intrados::cli
