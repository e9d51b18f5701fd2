// Runs every .arch file below this folder. A script passes if its `expect` lines hold and it gives
// just the notes that its comments call for. Each such comment is about the last line of code
// above:
//
//   # error 6: has no unit     an error at column 6, whose message holds this text
//   # warning 5: hides         likewise a warning
//   # help: write `16 m`       a hint of the note before
//   # fails                    this `expect` does not hold
//   # gives: V_A [kN]; H [kN]  the queries and units of all the problem's results, in order
//
// Files in a folder called `used` are there for scripts to `use`.

#include "lang/check/check_file.hpp"
#include "lang/report/failures.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/files.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace {

using namespace intrados;

class ScriptFiles final : public check::Files {
public:
  [[nodiscard]] check::FileContents read(const std::string& path) const override {
    const std::ifstream file(path, std::ios::binary);
    if (!file) {
      return {.failure = "No such file or directory"};
    }
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return {.bytes = bytes.str()};
  }
};

struct Note {
  /// As in "error 6"; "fails" and "gives" have no column.
  std::string kind;
  std::string file;
  std::size_t line = 0;
  std::string message;
  std::string hints;
};

std::vector<Note> notesCalledFor(const syntax::Source& source) {
  std::vector<Note> notes;
  std::size_t lastCode = 1;
  for (std::size_t number = 1; number <= source.lineCount(); ++number) {
    const std::string line(source.line(number));
    const std::size_t colon = std::min(line.find(": "), line.size());
    const std::string text = line.substr(std::min(colon + 2, line.size()));
    if (line.starts_with("# help: ")) {
      notes.back().hints = text;
    } else if (line.starts_with("# error ") || line.starts_with("# warning ") ||
               line.starts_with("# gives: ") || line == "# fails") {
      notes.push_back({line.substr(2, colon - 2), source.name(), lastCode, text});
    } else if (!line.empty() && !line.starts_with('#')) {
      lastCode = number;
    }
  }
  return notes;
}

Note noteOf(const syntax::Diagnostic& diagnostic) {
  const syntax::Location at = diagnostic.span.location();
  const bool isError = diagnostic.severity == syntax::Severity::Error;
  Note note{(isError ? "error " : "warning ") + std::to_string(at.column),
            diagnostic.span.source->name(), at.line, diagnostic.message};
  for (const std::string& hint : diagnostic.hints) {
    note.hints += hint + '\n';
  }
  return note;
}

struct Run {
  std::vector<Note> notes;
  std::vector<std::string> results;
  std::size_t expectations = 0;

  void add(const lower::SolvedProblem& solved) {
    std::string list;
    for (const lower::Result& result : solved.results) {
      list += (list.empty() ? "" : "; ") + result.query + " [" + result.unit.name + ']';
    }
    results.push_back(list);
    for (const lower::ExpectOutcome& outcome : solved.expectations) {
      ++expectations;
      if (!outcome.passed) {
        notes.push_back({"fails", outcome.span.source->name(), outcome.span.location().line,
                         report::diagnosticOf(outcome).message});
      }
    }
  }

  /// Removes the note that answers `wanted`, and says whether there was one.
  bool take(const Note& wanted) {
    if (wanted.kind == "gives") {
      return std::ranges::find(results, wanted.message) != results.end();
    }
    const auto found = std::ranges::find_if(notes, [&](const Note& note) {
      return note.kind == wanted.kind && note.file == wanted.file && note.line == wanted.line &&
             note.message.find(wanted.message) != std::string::npos &&
             note.hints.find(wanted.hints) != std::string::npos;
    });
    if (found == notes.end()) {
      return false;
    }
    notes.erase(found);
    return true;
  }
};

Run runOf(const check::CheckedFile& file) {
  Run run;
  std::ranges::transform(file.diagnostics, std::back_inserter(run.notes), noteOf);
  for (const check::CheckedProblem& problem : file.problems) {
    const lower::Outcome outcome = lower::solve(problem);
    std::ranges::transform(report::diagnosticsOf(outcome), std::back_inserter(run.notes), noteOf);
    if (outcome.solved) {
      run.add(*outcome.solved);
    }
  }
  return run;
}

std::string describe(const char* verdict, const Note& note) {
  return std::string(verdict) + " line " + std::to_string(note.line) + ", " + note.kind + ": " +
         note.message + " | " + note.hints + '\n';
}

/// Empty for a script that passes.
std::string complaintsAbout(const std::string& path) {
  const ScriptFiles files;
  const check::CheckedFile file = check::checkFile(path, files.read(path).bytes.value(), files);
  Run run = runOf(file);
  std::string complaints;
  std::size_t claims = run.expectations;
  for (const auto& source : file.sources) {
    for (const Note& wanted : notesCalledFor(*source)) {
      ++claims;
      if (!run.take(wanted)) {
        complaints += describe("missing:", wanted);
        complaints += wanted.kind == "gives" && !run.results.empty() ? run.results.back() : "";
      }
    }
  }
  for (const Note& note : run.notes) {
    complaints += describe("unexpected:", note);
  }
  return claims == 0 ? complaints + "it asserts nothing" : complaints;
}

} // namespace

TEST_CASE("every script gives the results and the messages that it carries") {
  auto scripts = testing::problemFilesUnder("tests/scripts");
  std::erase_if(scripts, [](const auto& path) { return path.parent_path().filename() == "used"; });
  REQUIRE(scripts.size() > 100);
  for (const std::filesystem::path& script : scripts) {
    INFO(script.string());
    std::string complaints = "it threw";
    CHECK_NOTHROW(complaints = complaintsAbout(script.string()));
    INFO(complaints);
    CHECK(complaints.empty());
  }
}
