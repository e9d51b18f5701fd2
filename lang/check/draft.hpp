#pragma once

#include "lang/check/checked_problem.hpp"
#include "lang/check/description.hpp"
#include "lang/check/typer.hpp"

namespace intrados::check {

/// A statement that a problem may make once.
struct Claim {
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
  void claim(const std::string& what, const syntax::Span& span);
  [[nodiscard]] const Claim* claimOf(std::string_view what) const;

  std::shared_ptr<Scope> scope;
  const Draft* shared = nullptr;
  Description description;
  std::vector<Variable> variables;
  std::map<std::string, Claim, std::less<>> claims;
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

/// The statement being read, and what it is read into.
struct Reading {
  const syntax::Node& statement;
  Draft& draft;
  Typer& typer;

  [[nodiscard]] Description& description() const { return draft.description; }
  /// A value that describes the problem, and so cannot wait for its results.
  [[nodiscard]] Term given(const syntax::Node& node, Dimension wanted, std::string_view what) const;
  [[nodiscard]] PositionTerm givenPosition(const syntax::Node& node) const;
  /// The one clause with any of these words, or null. Two of them are an error.
  [[nodiscard]] const syntax::Node* only(std::initializer_list<syntax::Word> words) const;
  /// From 1 to `most`, and the same in every variant.
  [[nodiscard]] std::size_t count(const syntax::Node& node, std::size_t most,
                                  std::string_view what) const;
};

/// Refuses a term that needs more than is `allowed`, at the name that needs it.
void requireOnly(const Term& term, Needs allowed);

/// The value of a `random` or `one of` clause. It adds a variable to the draft.
Term drawOf(const Reading& reading, const syntax::Node& clause);

/// The unit that an `as` names for this value.
Unit unitFor(const Reading& reading, const Term& value, const syntax::Node& node);

/// Refuses `4,8 m` in a list, where it could pass for two values.
void requireClearCommas(std::span<const syntax::Node> items);

// Each reads its own statements, and says whether this was one. They throw syntax::Rejected.
bool readDeclaration(const Reading& reading);
bool readSetting(const Reading& reading);
bool readShape(const Reading& reading);
bool readMember(const Reading& reading);
bool readAction(const Reading& reading);
bool readQuestion(const Reading& reading);

} // namespace intrados::check
