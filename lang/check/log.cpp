#include "lang/check/log.hpp"

#include "lang/check/limits.hpp"
#include "lang/syntax/comma.hpp"
#include "lang/syntax/limits.hpp"

#include <fmt/core.h>

namespace intrados::check {

void Log::add(syntax::Diagnostic diagnostic) {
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

void Log::addRejected(syntax::Diagnostic diagnostic) {
  if (auto comma = syntax::commaInNumber(diagnostic.span)) {
    diagnostic = std::move(*comma);
  } else if (!likelyCause_.empty()) {
    diagnostic.hints = {likelyCause_};
  }
  add(std::move(diagnostic));
}

void Log::beginStatement() {
  statementOperations_ = 0;
  likelyCause_.clear();
}

void Log::spendOnFile(std::size_t operations, const syntax::Span& at) {
  fileOperations_ += operations;
  if (fileOperations_ > limits::fileOperations) {
    giveUp();
    syntax::reject(
        at, fmt::format("this file is past the limit of {} operations", limits::fileOperations),
        "split it into several files");
  }
}

bool Log::exhausted() const {
  // Errors that only repeat or follow an earlier one are not reported, but still take time.
  return exhausted_ || failures_ > limits::problems;
}

bool Log::statementIsSpent() const { return statementOperations_ > limits::statementOperations; }

void Log::spend(std::size_t operations, const syntax::Span& at) {
  spendOnFile(operations, at);
  statementOperations_ += operations;
  if (statementIsSpent()) {
    syntax::reject(at,
                   fmt::format("written out, this statement is past the limit of {} operations",
                               limits::statementOperations),
                   "simplify the functions and `let`s that it uses");
  }
}

} // namespace intrados::check
