#pragma once

#include "lang/syntax/text/source.hpp"

#include <exception>
#include <span>

namespace intrados::syntax {

enum class Severity : std::uint8_t { Error, Warning, Note };

/// What is wrong, where, and how to put it right.
struct Diagnostic {
  Span span;
  std::string message;
  /// A line each.
  std::vector<std::string> hints;
  Severity severity = Severity::Error;
};

/// `FILE:LINE:COLUMN: error: message`, the source line, a caret under the fault, then the hints.
/// It ends with a line end; `colour` adds terminal escapes.
std::string render(const Diagnostic& diagnostic, bool colour = false);

/// A message or a hint as render() shows it: it may quote text of any length.
std::string shortened(std::string_view message);

bool hasErrors(std::span<const Diagnostic> diagnostics);

/// Sorts by file and place, and drops repeats.
void tidy(std::vector<Diagnostic>& diagnostics);

/// All of them rendered, in order; past the limit on errors, only the number of the rest.
std::string renderAll(std::vector<Diagnostic> diagnostics, bool colour = false);

/// Abandons one statement. It never leaves the language's public functions.
class Rejected : public std::exception {
public:
  explicit Rejected(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}

  [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }
  [[nodiscard]] const char* what() const noexcept override { return diagnostic_.message.c_str(); }

private:
  Diagnostic diagnostic_;
};

// An empty `hint` is left out.
Diagnostic error(Span span, std::string message, std::string hint = {});
Diagnostic warning(Span span, std::string message, std::string hint = {});
Diagnostic note(Span span, std::string message);
/// Throws an error as Rejected.
[[noreturn]] void reject(Span span, std::string message, std::string hint = {});

} // namespace intrados::syntax
