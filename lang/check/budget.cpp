#include "lang/check/budget.hpp"

#include "lang/check/limits.hpp"

#include <fmt/format.h>

namespace intrados::check {

void Budget::spendOnFile(std::size_t operations, const syntax::Span& at) {
  fileOperations_ += operations;
  if (fileOperations_ > limits::fileOperations) {
    diagnostics_.giveUp();
    syntax::reject(
        at, fmt::format("this file is past the limit of {} operations", limits::fileOperations),
        "split it into several files");
  }
}

bool Budget::statementIsSpent() const { return statementOperations_ > limits::statementOperations; }

void Budget::spend(std::size_t operations, const syntax::Span& at) {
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
