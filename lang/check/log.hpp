#pragma once

#include "lang/syntax/diagnostic.hpp"

#include <set>
#include <tuple>

namespace intrados::check {

/// Abandons a statement whose fault has been reported already, at an earlier line.
class FollowsEarlierError : public std::exception {};

/// The diagnostics of one file, and the count of the work that checking it has taken.
class Log {
public:
  /// Drops a repeat, as from a file that several problems use.
  void add(syntax::Diagnostic diagnostic);

  /// Runs `action`; records its error, and says whether there was none.
  template <typename Action> bool attempt(Action action) {
    try {
      action();
      return true;
    } catch (const syntax::Rejected& rejected) {
      addRejected(rejected.diagnostic());
    } catch (const FollowsEarlierError&) {
      ++failures_;
    }
    return false;
  }

  void beginStatement();
  /// Throws syntax::Rejected past the limit for a statement or for the file.
  void spend(std::size_t operations, const syntax::Span& at);
  void spendOnFile(std::size_t operations, const syntax::Span& at);
  /// A hint for the error of this statement, should it have one.
  void noteLikelyCause(std::string hint) { likelyCause_ = std::move(hint); }

  /// Rises with every error, repeated or not.
  [[nodiscard]] std::size_t failures() const { return failures_; }
  /// Whether a limit has been passed that makes reading on pointless.
  [[nodiscard]] bool exhausted() const;
  [[nodiscard]] bool statementIsSpent() const;
  void giveUp() { exhausted_ = true; }
  std::vector<syntax::Diagnostic> take() { return std::move(diagnostics_); }

private:
  void addRejected(syntax::Diagnostic diagnostic);

  std::vector<syntax::Diagnostic> diagnostics_;
  std::set<std::tuple<const syntax::Source*, std::size_t, std::string>> seen_;
  std::string likelyCause_;
  std::size_t failures_ = 0;
  std::size_t errors_ = 0;
  std::size_t statementOperations_ = 0;
  std::size_t fileOperations_ = 0;
  bool exhausted_ = false;
};

} // namespace intrados::check
