#include "lang/cli/system/pdf.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/descriptor.hpp"
#include "lang/cli/system/files.hpp"
#include "lang/cli/system/host.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/report/typeset/letters/escape_latex.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <filesystem>
#include <fmt/format.h>
#include <limits>
#include <optional>
#include <ranges>
#include <unistd.h>

namespace intrados::cli {
namespace {

constexpr std::string_view texPackages =
    "on Debian or Ubuntu: sudo apt install texlive-latex-base texlive-latex-recommended "
    "texlive-pictures lmodern";
constexpr std::size_t wholeFile = std::numeric_limits<std::size_t>::max();

std::optional<std::string> findProgram(std::string_view name) {
  const char* path = std::getenv("PATH");
  for (std::string_view rest = path == nullptr ? "/usr/bin:/bin" : path; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(hostIsWindows() ? ';' : ':'));
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
    const std::string program =
        fmt::format("{}/{}{}", folder.empty() ? "." : folder, name, hostIsWindows() ? ".exe" : "");
    if (::access(program.c_str(), X_OK) == 0 && !isFolder(program)) {
      return std::filesystem::absolute(program).string();
    }
  }
  return std::nullopt;
}

std::string findTex() {
  if (std::optional<std::string> program = findProgram("pdflatex")) {
    return std::move(*program);
  }
  throw CommandError("a PDF needs TeX, and pdflatex is not on the PATH\n  install TeX Live (" +
                     std::string(texPackages) +
                     "),\n  or MiKTeX on Windows, or MacTeX on a Mac,"
                     "\n  or use --format html and print it from a browser");
}

/// Runs a program in `folder`, with no input and all its output in `log`. True if it succeeded.
bool runProgram(std::vector<std::string> arguments, const std::string& folder,
                const std::string& log) {
  std::vector<char*> pointers =
      mapped(arguments, [](std::string& argument) { return argument.data(); });
  pointers.push_back(nullptr);

  const int outcome = hostRunProgram(pointers.data(), folder.c_str(), log.c_str());
  if (outcome < 0) {
    throw CommandError("cannot run " + arguments.front() + ": " + reasonOf(-outcome));
  }
  return outcome == 0;
}

/// TeX begins the line of an error with an exclamation mark.
std::string texComplaint(std::string_view log) {
  const std::size_t mark = log.find("\n!");
  if (mark == std::string_view::npos) {
    return "pdflatex failed; use --format latex and run it yourself to see why";
  }
  const std::string_view line = log.substr(mark + 2, log.find('\n', mark + 1) - mark - 2);
  const bool missing = line.find("not found") != std::string_view::npos ||
                       line.find("not loadable") != std::string_view::npos;
  return "pdflatex failed:" + std::string(line) +
         (missing ? "\n  a part of TeX Live is missing (" + std::string(texPackages) + ')' : "");
}

std::set<char32_t> missingLettersIn(std::string_view log) {
  std::set<char32_t> letters;
  for (std::size_t at = log.find(report::missingLetterNote); at != std::string_view::npos;
       at = log.find(report::missingLetterNote)) {
    log.remove_prefix(at + report::missingLetterNote.size());
    std::uint32_t code = 0;
    std::from_chars(log.data(), log.data() + log.size(), code, 16);
    letters.insert(code);
  }
  return letters;
}

} // namespace

void requireTex() { findTex(); }

Pdf compilePdf(std::string_view latex) {
  // pdflatex is the quickest, and the last resort: the others are often only half installed.
  std::vector<std::string> programs;
  if (latex.find(std::string(report::foreignLetter) + '{') != std::string_view::npos) {
    for (const std::string_view name : {"xelatex", "lualatex"}) {
      if (std::optional<std::string> program = findProgram(name)) {
        programs.push_back(std::move(*program));
      }
    }
  }
  programs.push_back(findTex());
  std::string log;
  for (const std::string& program : programs) {
    // In a folder of its own, TeX meets no stray package that lies beside the user's files.
    const TemporaryFolder folder;
    writeFile(folder.path() + "/report.tex", latex);
    const bool done = runProgram(
        {program, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "report.tex"},
        folder.path(), folder.path() + "/console.txt");
    log = readFile(folder.path() + "/console.txt", wholeFile);
    if (done) {
      return {readFile(folder.path() + "/report.pdf", wholeFile), missingLettersIn(log)};
    }
  }
  throw CommandError(texComplaint(log));
}

void warnOfMissingLetters(const std::set<char32_t>& letters) {
  constexpr std::size_t mostShown = 12;
  std::string shown;
  for (const char32_t letter : letters | std::views::take(mostShown)) {
    syntax::appendCharacter(shown += ' ', letter);
  }
  if (!letters.empty()) {
    printError(
        "intrados: warning: the PDF cannot show these letters properly:" + shown +
        (letters.size() > mostShown ? " …" : "") +
        "\n  use --format docx or html; or install XeLaTeX or LuaLaTeX (on Debian, texlive-xetex)\n"
        "  and a font that has them (for Chinese, SimSun or Debian's fonts-noto-cjk).\n"
        "  Scripts that join or run from right to left need docx or "
        "html\n");
  }
}

} // namespace intrados::cli
