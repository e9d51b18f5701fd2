#pragma once

// A syntax tree to checked problems. The Reader takes a file line by line into a Draft, following
// `use`; each family of statements has its reader in `statements`. `expressions` turns a value into
// a Term, whose names are resolved and whose dimension is known, but which is evaluated only for a
// given variant. `whole_problem` judges what no single line can. Nothing is solved here, and all
// work is counted against a Budget.

#include "lang/check/checked_problem.hpp"
#include "lang/check/files.hpp"

namespace intrados::check {

inline constexpr std::string_view standardInputName = "<stdin>";

/// What `title` and `instructions` say.
struct SheetHead {
  std::string title;
  /// A paragraph each.
  std::vector<std::string> instructions;
};

struct CheckedFile {
  SheetHead head;
  /// The problems that have no error; solving them may find more faults to report in the same run.
  std::vector<CheckedProblem> problems;
  /// Errors and warnings, each once.
  std::vector<syntax::Diagnostic> diagnostics;
  /// The file itself, then each file that it uses, named by the path that Files was asked for.
  /// MemoryFiles of these names and texts loads the same problems again.
  std::vector<std::shared_ptr<const syntax::Source>> sources;
  /// Every path that Files was asked for, found or not: what a watcher must watch besides the file.
  std::vector<std::string> imports;
  /// The file only declares things, for other files to `use`. That is an error, which a caller
  /// that walks a folder may pass over.
  bool isLibrary = false;

  /// The language that was chosen in place of the file's own; null if none was.
  const Language* chosenLanguage = nullptr;

  void chooseLanguage(const Language& language);
  /// That of its first problem serves for what stands round the problems.
  [[nodiscard]] Locale locale() const {
    return problems.empty() ? Locale() : problems.front().locale;
  }
  /// The file's name, without its folder and extension; empty for standard input.
  [[nodiscard]] std::string stem() const;
  [[nodiscard]] bool hasErrors() const { return syntax::hasErrors(diagnostics); }
};

/// Decodes, parses and checks a file. `path` names it in messages; its imports lie beside it.
CheckedFile checkFile(const std::string& path, std::string_view bytes, const Files& files);

} // namespace intrados::check
