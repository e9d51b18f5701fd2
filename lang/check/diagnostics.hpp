#pragma once

#include "lang/syntax/diagnostic.hpp"

#include <set>
#include <tuple>

namespace intrados::check {

/// Abandons a statement whose fault has been reported already, at an earlier line.
class FollowsEarlierError : public std::exception {};

/// The errors and warnings of one file.
class Diagnostics {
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

  void beginStatement() { likelyCause_.clear(); }
  /// A hint for the error of this statement, should it have one.
  void noteLikelyCause(std::string hint) { likelyCause_ = std::move(hint); }

  /// Rises with every error, repeated or not.
  [[nodiscard]] std::size_t failures() const { return failures_; }
  /// Whether a limit has been passed that makes reading on pointless.
  [[nodiscard]] bool exhausted() const;

  void giveUp() { exhausted_ = true; }
  std::vector<syntax::Diagnostic> take() { return std::move(diagnostics_); }

private:
  void addRejected(syntax::Diagnostic diagnostic);

  std::vector<syntax::Diagnostic> diagnostics_;
  std::set<std::tuple<const syntax::Source*, std::size_t, std::string>> seen_;
  std::string likelyCause_;
  std::size_t failures_ = 0;
  std::size_t errors_ = 0;

  bool exhausted_ = false;
};

} // namespace intrados::check
