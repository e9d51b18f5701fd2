#include "lang/cli/commands/homework/package_command.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/cli/system/staged_folder.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/service/tokens.hpp"

#include <cstdlib>
#include <filesystem>
#include <fmt/format.h>

namespace intrados::cli {
namespace {

/// The build refuses a page of half this size.
constexpr std::size_t largestPage = 16'000'000;

constexpr std::string_view howToGetPage =
    "give --page the index.html of this release, or put it beside the program; in the source "
    "tree, `./dev web` makes it";

/// The page runs the solver as WebAssembly, which is built apart from this program.
std::string tutorPage(std::optional<std::string> named) {
  if (const char* set = std::getenv("INTRADOS_PAGE"); !named && set != nullptr && *set != '\0') {
    named = set;
  }
  if (named) {
    std::string page = readFile(*named, largestPage);
    if (!homework::tutor::holdsTutor(page)) {
      throw CommandError(fmt::format("{} is not Intrados's page, or is one with no tutor; {}",
                                     *named, howToGetPage));
    }
    return page;
  }
  std::error_code failure;
  const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", failure);
  for (const char* folder : {".", "share/intrados", "../share/intrados", "web", "../web"}) {
    const std::filesystem::path path = program.parent_path() / folder / "index.html";
    if (!program.empty() && std::filesystem::is_regular_file(path, failure)) {
      if (std::string page = readFile(path.string(), largestPage);
          homework::tutor::holdsTutor(page)) {
        return page;
      }
    }
  }
  throw CommandError(fmt::format(
      "a SCORM package is made from Intrados's page, which was not found; {}", howToGetPage));
}

} // namespace

void writePackage(check::CheckedFile file, const PackageOptions& options) {
  const std::string name(homework::tutor::packageName);
  std::ignore = homework::tutor::readRules(options.rules);
  const std::string page = tutorPage(options.page);
  homework::tutor::Package package = homework::tutor::makePackage(
      std::move(file), {options.rules, options.seed, page, service::withoutAnswers});
  StagedFolder folder(options.folder, options.force);
  folder.add(name, package.zip);
  folder.commit({});
  printDiagnostics(std::move(package.warnings));
  printOutput(fmt::format("Wrote {}: upload it to the course site as a SCORM package\nTitle: {}\n",
                          (std::filesystem::path(options.folder) / name).string(), package.title));
}

} // namespace intrados::cli
