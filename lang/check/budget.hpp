#pragma once

#include "lang/check/diagnostics.hpp"

#include <cstddef>

namespace intrados::check {

/// Counts the work that checking a file has taken, against the limits of limits.hpp.
class Budget {
public:
  /// Once the file's budget is spent, `diagnostics` is told to give up.
  explicit Budget(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  void beginStatement() { statementOperations_ = 0; }
  /// Throws syntax::Rejected past the limit for a statement or for the file.
  void spend(std::size_t operations, const syntax::Span& at);
  void spendOnFile(std::size_t operations, const syntax::Span& at);
  [[nodiscard]] bool statementIsSpent() const;

private:
  Diagnostics& diagnostics_;
  std::size_t statementOperations_ = 0;
  std::size_t fileOperations_ = 0;
};

} // namespace intrados::check
