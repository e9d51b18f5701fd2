#pragma once

#include "lang/check/check_file.hpp"

namespace intrados::cli {

/// One `expect` line, on every draw that was tried.
struct CheckedExpectation {
  std::string problem;
  std::string text;
  std::size_t line = 0;
  /// Of the first draw that it failed on.
  std::optional<syntax::Diagnostic> failure;
};

struct FileCheck {
  std::string path;
  std::vector<CheckedExpectation> expectations;
  /// Errors, which kept problems from being solved, and warnings.
  std::vector<syntax::Diagnostic> diagnostics;
  bool internalError = false;

  [[nodiscard]] std::size_t failures() const;
  [[nodiscard]] std::size_t errors() const;
};

/// Runs the `expect` lines of a file on all cores; those of a problem with random values, on
/// several draws.
FileCheck runExpectations(const std::string& path, const check::CheckedFile& file,
                          std::uint64_t seed);

} // namespace intrados::cli
