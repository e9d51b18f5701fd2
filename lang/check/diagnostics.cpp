#include "lang/check/diagnostics.hpp"

#include "lang/check/limits.hpp"
#include "lang/syntax/errors/comma.hpp"
#include "lang/syntax/limits.hpp"

#include <fmt/format.h>

namespace intrados::check {

void Diagnostics::add(syntax::Diagnostic diagnostic) {
  const bool isError = diagnostic.severity == syntax::Severity::Error;
  failures_ += isError ? 1 : 0;
  const bool tooManyWarnings = !isError && diagnostics_.size() - errors_ >= syntax::limits::errors;
  if (tooManyWarnings || errors_ > syntax::limits::errors ||
      !seen_.emplace(diagnostic.span.source.get(), diagnostic.span.begin, diagnostic.message)
           .second) {
    return;
  }
  if (isError && ++errors_ > syntax::limits::errors) {
    diagnostic = syntax::error(
        diagnostic.span,
        fmt::format("stopped here, at the limit of {} errors", syntax::limits::errors),
        "mend those above, and run again");
    giveUp();
  }
  diagnostics_.push_back(std::move(diagnostic));
}

void Diagnostics::addRejected(syntax::Diagnostic diagnostic) {
  if (auto comma = syntax::commaInNumber(diagnostic.span)) {
    diagnostic = std::move(*comma);
  } else if (!likelyCause_.empty()) {
    diagnostic.hints = {likelyCause_};
  }
  add(std::move(diagnostic));
}

bool Diagnostics::exhausted() const {
  // Errors that only repeat or follow an earlier one are not reported, but still take time.
  return exhausted_ || failures_ > limits::problems;
}

} // namespace intrados::check
