#include "lang/cli/commands/solve_command.hpp"

#include "lang/cli/commands/language_option.hpp"
#include "lang/cli/system/files.hpp"
#include "lang/cli/system/pdf.hpp"
#include "lang/cli/system/print_diagnostics.hpp"
#include "lang/cli/system/problem_file.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/cli/system/watch.hpp"
#include "lang/service/solving.hpp"
#include "lang/variants/first_variants.hpp"

#include <fmt/format.h>
#include <memory>

namespace intrados::cli {
namespace {

struct SolveArguments {
  std::string file;
  std::optional<std::string> format;
  std::optional<std::string> output;
  std::optional<std::string> detail;
  std::optional<std::string> language;
  std::optional<std::uint64_t> seed;
  bool answersOnly = false;
  bool problemOnly = false;
  bool watch = false;
};

/// `notes/week1.md` is `notes/`, `week1` and `.md`.
struct PathParts {
  std::string folder;
  std::string stem;
  std::string extension;

  explicit PathParts(const std::string& path) : folder(path.substr(0, path.rfind('/') + 1)) {
    const std::string name = path.substr(folder.size());
    stem = name.substr(0, name.rfind('.'));
    extension = name.substr(stem.size());
  }
};

class SolveRun {
public:
  explicit SolveRun(SolveArguments arguments) : arguments_(std::move(arguments)) {
    if (arguments_.output == "-") {
      arguments_.output.reset();
    }
    options_.format = chosenFormat();
    options_.verbosity = check::verbosityNamed(arguments_.detail.value_or(""));
    refuseConflicts();
    if (arguments_.answersOnly || arguments_.problemOnly) {
      options_.extent =
          arguments_.answersOnly ? report::Extent::AnswersOnly : report::Extent::ProblemOnly;
    }
    if (!arguments_.output) {
      options_.colour = wantsColour(Stream::Output);
    } else if (options_.format == report::Format::Markdown &&
               !arguments_.output->starts_with("/dev/")) {
      options_.figures = report::FigurePlacement::Files;
      options_.figureStem = PathParts(*arguments_.output).stem;
    }
  }

  [[nodiscard]] ExitStatus run() const {
    return arguments_.watch ? watch() : solve(loadFile(arguments_.file, arguments_.language));
  }

private:
  [[nodiscard]] report::Format chosenFormat() const {
    if (arguments_.format) {
      return *report::formatNamed(*arguments_.format);
    }
    if (!arguments_.output || PathParts(*arguments_.output).extension.empty()) {
      return report::Format::Text;
    }
    if (const std::optional<report::Format> format = report::formatOfFile(*arguments_.output)) {
      return *format;
    }
    throw CommandError(fmt::format("cannot tell the format of {}\n  end its name in .txt, .md, "
                                   ".html, .docx, .tex, .pdf or .json, or add --format",
                                   *arguments_.output));
  }

  void refuseConflicts() const {
    if (arguments_.answersOnly && arguments_.problemOnly) {
      throw CommandError("--answers-only and --problem-only exclude each other; give one of them");
    }
    if (arguments_.watch && arguments_.file == "-") {
      throw CommandError("--watch needs a file to watch, not standard input");
    }
    if (arguments_.output && arguments_.output->empty()) {
      throw CommandError("-o needs the name of a file");
    }
    const bool binary =
        options_.format == report::Format::Pdf || options_.format == report::Format::Docx;
    if (binary && !arguments_.output && (isTerminal(Stream::Output) || arguments_.watch)) {
      throw CommandError(
          fmt::format("{} needs a file to go to; add -o solution{}",
                      options_.format == report::Format::Pdf ? "a PDF" : "a Word document",
                      report::extensionOf(options_.format)));
    }
    if (options_.format == report::Format::Pdf) {
      requireTex();
    }
  }

  void refuseToOverwrite(const check::CheckedFile& file) const {
    for (const auto& source : file.sources) {
      if (isSameFile(source->name(), *arguments_.output)) {
        throw CommandError(
            fmt::format("the output would overwrite the problem file {}; give -o another name",
                        source->name()));
      }
    }
  }

  void deliver(report::Rendering document) const {
    if (options_.format == report::Format::Pdf) {
      Pdf pdf = compilePdf(document.text);
      document.text = std::move(pdf.bytes);
      warnOfMissingLetters(pdf.missingLetters);
    }
    if (!arguments_.output) {
      arguments_.watch ? printOutput(document.text) : printOutputWhileRead(document.text);
      return;
    }
    FileBatch batch;
    const std::string folder = PathParts(*arguments_.output).folder;
    for (const report::Attachment& attachment : document.attachments) {
      batch.add(folder + attachment.name, attachment.content);
    }
    batch.add(*arguments_.output, document.text);
    batch.commit();
  }

  [[nodiscard]] ExitStatus solve(const check::CheckedFile& file) const {
    if (arguments_.output) {
      refuseToOverwrite(file);
    }
    service::SolvedFile solved =
        service::solveAndRender(file, arguments_.seed.value_or(variants::defaultSeed), options_);
    if (solved.isSolved()) {
      deliver(service::documentOf(file, solved, options_.format));
    }
    // After the report, where a terminal still shows them.
    printDiagnostics(std::move(solved.diagnostics));
    return solved.verdict;
  }

  void solveWatched(Watcher& watcher) const {
    if (!arguments_.output && isTerminal(Stream::Output)) {
      printOutput("\x1b[H\x1b[2J");
    }
    const check::CheckedFile file = loadFile(arguments_.file, arguments_.language);
    for (const std::string& path : file.imports) {
      watcher.add(path);
    }
    if (solve(file) <= ExitStatus::ExpectationFailed && arguments_.output) {
      printError(fmt::format("intrados: wrote {}\n", *arguments_.output));
    }
  }

  [[nodiscard]] ExitStatus watch() const {
    // A mistyped name is an error now; a file that goes missing later is only being saved.
    readFile(arguments_.file, 0);
    Watcher watcher;
    do {
      watcher.add(arguments_.file);
      try {
        solveWatched(watcher);
      } catch (const CommandError& error) {
        printFailure(error);
      }
      printError(fmt::format("intrados: watching {}; Ctrl-C stops\n", arguments_.file));
    } while (watcher.waitForChange());
    return ExitStatus::Success;
  }

  SolveArguments arguments_;
  report::RenderOptions options_;
};

} // namespace

Command solveCommand() {
  const auto given = std::make_shared<SolveArguments>();
  return {
      .name = "solve",
      .summary = "Write the worked solution of each problem in a file",
      .examples = {"intrados solve arch.arch", "intrados solve arch.arch -o solution.pdf",
                   "intrados solve arch.arch -o solution.html --watch",
                   "intrados solve arch.arch --format json --answers-only"},
      .options =
          {
              {.names = "FILE",
               .target = &given->file,
               .help = "The problem file, or - for standard input",
               .required = true,
               .isPath = true},
              {.names = "--format",
               .target = &given->format,
               .help = "By default text, or what the name after -o implies",
               .placeholder = "FORMAT",
               .choices = report::formatNames()},
              {.names = "-o,--output",
               .target = &given->output,
               .help = "Write to this file instead of standard output",
               .placeholder = "OUT",
               .isPath = true},
              {.names = "--seed",
               .target = &given->seed,
               .help = "Which draw of the random values to solve",
               .placeholder = "N"},
              {.names = "--detail",
               .target = &given->detail,
               .help = "How much to explain, in place of the file's `detail`",
               .placeholder = "LEVEL",
               .choices = {check::verbosityNames.begin(), check::verbosityNames.end()}},
              languageOption(given->language),
              {.names = "--answers-only",
               .target = &given->answersOnly,
               .help = "Leave out the problem and the working"},
              {.names = "--problem-only",
               .target = &given->problemOnly,
               .help = "Leave out the working and the answers"},
              {.names = "--watch",
               .target = &given->watch,
               .help = "Solve again whenever the file or an import is saved"},
          },
      .run = [given] { return SolveRun(*given).run(); },
  };
}

} // namespace intrados::cli
