#pragma once

#include "lang/syntax/diagnostic.hpp"

namespace intrados::homework {

/// Ends a run over a roster, an answer file, a record or a problem that cannot be used.
class BadInput : public std::exception {
public:
  explicit BadInput(std::vector<syntax::Diagnostic> diagnostics, bool internal = false)
      : diagnostics_(std::move(diagnostics)), internal_(internal) {}
  BadInput(syntax::Span span, std::string message, std::string hint)
      : diagnostics_{{std::move(span), std::move(message), {std::move(hint)}}} {}

  /// At least one.
  [[nodiscard]] const std::vector<syntax::Diagnostic>& diagnostics() const { return diagnostics_; }
  /// The solver's own check failed, so the fault is the program's after all.
  [[nodiscard]] bool isInternal() const { return internal_; }
  [[nodiscard]] const char* what() const noexcept override {
    return diagnostics_.front().message.c_str();
  }

private:
  std::vector<syntax::Diagnostic> diagnostics_;
  bool internal_ = false;
};

} // namespace intrados::homework
