#pragma once

// Hints to edits. A hint may say what to write, or only give an example, and no hint knows all of
// its line. So each piece of code in one is tried on a copy of the file, and is offered only if it
// keeps the data that were typed and leaves its line without an error.

#include "lang/check/check_file.hpp"
#include "lang/service/hinted_edits.hpp"
#include "lang/service/text_range.hpp"

namespace intrados::service {

/// An edit that cures a fault.
struct Fix {
  /// With `code` in backquotes.
  std::string title;
  TextRange range;
  std::string text;
};

class FixFinder {
public:
  /// Both must outlive it.
  FixFinder(const check::CheckedFile& file, const check::Files& files)
      : file_(&file), files_(&files) {}

  /// The fault must lie in the file itself.
  std::vector<Fix> fixesOf(const syntax::Diagnostic& fault);

private:
  struct Cure {
    std::string text;
    /// Whether the whole file is then without errors.
    bool isComplete = false;
  };

  /// The texts in which the line of the fault is sound. A second error on it is mended too.
  std::vector<Cure> curesOf(const syntax::Diagnostic& fault, std::span<const Edit> edits,
                            int errorsLeft);
  /// Whether the problem of a refusal has a solution in the edited file.
  bool solves(const check::CheckedFile& edited, const syntax::Span& fault);
  /// Each trial reads the whole file, and someone is waiting.
  bool canAfford(std::size_t bytes);

  const check::CheckedFile* file_;
  const check::Files* files_;
  std::size_t bytesTried_ = 0;
};

} // namespace intrados::service
