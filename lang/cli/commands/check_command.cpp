#include "lang/cli/commands/check_command.hpp"

#include "lang/cli/commands/checking.hpp"
#include "lang/cli/commands/junit.hpp"
#include "lang/cli/system/files.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/cli/system/problem_file.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/variants/first_variants.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <memory>

namespace intrados::cli {
namespace {

struct CheckArguments {
  std::vector<std::string> paths;
  std::optional<std::string> junit;
  std::optional<std::uint64_t> seed;
};

struct FileToCheck {
  std::string path;
  /// Found by searching, so it may well be a library for its neighbours.
  bool inFolder = false;
};

std::vector<FileToCheck> filesToCheck(const CheckArguments& arguments) {
  std::vector<FileToCheck> files;
  for (const std::string& path : arguments.paths) {
    if (path == "-" || !isFolder(path)) {
      files.push_back({path});
      continue;
    }
    const std::vector<std::string> found = filesUnder(path, ".arch");
    if (found.empty()) {
      throw CommandError(fmt::format("there is no .arch file in {}", path));
    }
    for (const std::string& file : found) {
      files.push_back({file, true});
    }
  }
  for (const FileToCheck& file : files) {
    if (arguments.junit && isSameFile(file.path, *arguments.junit)) {
      throw CommandError(fmt::format("--junit would overwrite the problem file {}", file.path));
    }
  }
  return files;
}

/// None for a library. A file that cannot be read must not keep the others from being checked.
std::optional<FileCheck> checkPath(const FileToCheck& target, std::uint64_t seed) {
  try {
    const check::CheckedFile file = loadFile(target.path);
    if (file.isLibrary && target.inFolder) {
      return std::nullopt;
    }
    FileCheck result = runExpectations(target.path, file, seed);
    printDiagnostics(result.diagnostics);
    return result;
  } catch (const CommandError& error) {
    printFailure(error);
    const syntax::Span start{std::make_shared<syntax::Source>(target.path, "")};
    return FileCheck{.path = target.path, .diagnostics = {{start, error.what()}}};
  }
}

void printVerdict(const FileCheck& file) {
  std::string text;
  for (const CheckedExpectation& checked : file.expectations) {
    text += checked.failure ? syntax::render(*checked.failure, wantsColour(Stream::Output)) : "";
  }
  const bool good = file.failures() + file.errors() == 0;
  text +=
      fmt::format("{} {}{}\n", good ? "ok  " : "FAIL", report::escapeTerminal(file.path),
                  good && file.expectations.empty() ? " (solved, but it has no expect line)" : "");
  printOutputWhileRead(text);
}

ExitStatus statusOf(const FileCheck& file) {
  if (file.errors() > 0) {
    return file.internalError ? ExitStatus::InternalError : ExitStatus::BadInput;
  }
  return file.failures() > 0 ? ExitStatus::ExpectationFailed : ExitStatus::Success;
}

ExitStatus runCheck(const CheckArguments& arguments) {
  std::vector<FileCheck> files;
  std::size_t passed = 0;
  std::size_t failed = 0;
  ExitStatus status = ExitStatus::Success;
  for (const FileToCheck& target : filesToCheck(arguments)) {
    if (auto file = checkPath(target, arguments.seed.value_or(variants::defaultSeed))) {
      printVerdict(*file);
      passed += file->expectations.size() - file->failures();
      failed += file->failures() + file->errors();
      status = std::max(status, statusOf(*file));
      files.push_back(std::move(*file));
    }
  }
  printOutputWhileRead(fmt::format("{} passed, {} failed\n", passed, failed));
  if (arguments.junit) {
    replaceFile(*arguments.junit, junitXml(files));
  }
  return status;
}

} // namespace

Command checkCommand() {
  const auto given = std::make_shared<CheckArguments>();
  return {
      .name = "check",
      .summary = "Run every expect line in files and folders",
      .examples = {"intrados check arch.arch", "intrados check problems/ --junit results.xml"},
      .options =
          {
              {.names = "PATH",
               .target = &given->paths,
               .help = "Problem files, or folders to search for .arch files",
               .required = true,
               .isPath = true},
              {.names = "--junit",
               .target = &given->junit,
               .help = "Also write the results to this file as JUnit XML",
               .placeholder = "OUT",
               .isPath = true},
              {.names = "--seed",
               .target = &given->seed,
               .help = "Which draws of the random values to try",
               .placeholder = "N"},
          },
      .run = [given] { return runCheck(*given); },
  };
}

} // namespace intrados::cli
