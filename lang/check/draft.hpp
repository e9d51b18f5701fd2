#pragma once

#include "lang/check/check_file.hpp"
#include "lang/check/description.hpp"
#include "lang/check/expressions/typer.hpp"

namespace intrados::check {

/// A statement that a problem may make once.
struct SeenStatement {
  syntax::Span span;
  /// Made above the first problem, so that a problem may make its own instead.
  bool inherited = false;
};

/// A problem while its statements are being read; or the statements above all problems.
struct Draft {
  explicit Draft(std::shared_ptr<Scope> names) : scope(std::move(names)) {}

  /// A problem that starts from these shared statements. They must outlive it.
  [[nodiscard]] Draft heir() const;
  /// How many statements an heir copies.
  [[nodiscard]] std::size_t size() const;

  /// Throws syntax::Rejected if the problem has said this already. `what` is as in `rise from A`.
  void noteOnce(const std::string& what, const syntax::Span& span);
  [[nodiscard]] const SeenStatement* seen(std::string_view what) const;

  std::shared_ptr<Scope> scope;
  const Draft* shared = nullptr;
  Description description;
  /// Only the statements above all problems have one.
  SheetHead head;
  std::vector<Variable> variables;
  std::map<std::string, SeenStatement, std::less<>> statementsSeen;
  Usage usage;
  /// Its own `let`s.
  std::vector<const Binding*> lets;
  /// The files that it has read with `use`.
  std::set<std::string> imports;
  /// Only the standard library may declare base units.
  bool isBuiltIn = false;
  /// A statement that may have been about the shape had an error.
  bool shapeInDoubt = false;
};

} // namespace intrados::check
