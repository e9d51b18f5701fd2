#pragma once

#include "lang/check/draft.hpp"

namespace intrados::check {

/// The statement being read, and what it is read into.
struct StatementContext {
  const syntax::Node& statement;
  Draft& draft;
  Typer& typer;

  [[nodiscard]] Description& description() const { return draft.description; }
  /// The first value or clause after the keyword.
  [[nodiscard]] const syntax::Node& first() const { return statement.children.front(); }
  /// Refuses a second statement with this keyword in one problem.
  void noteOnce() const { draft.noteOnce(std::string(spell(statement.word)), statement.span); }
  /// A value that describes the problem, and so cannot wait for its results.
  [[nodiscard]] Term given(const syntax::Node& node, Dimension wanted, std::string_view what) const;
  /// The same, which may name `x` and the height `y` of the axis.
  [[nodiscard]] Term givenAlongSpan(const syntax::Node& node, Dimension wanted,
                                    std::string_view what) const;
  [[nodiscard]] PositionTerm givenPosition(const syntax::Node& node) const;
  /// Two coordinates that name no dimension of the shape, since they give it.
  [[nodiscard]] std::vector<Term> givenPoint(const syntax::Node& node) const;
  /// The one clause with any of these words, or null. Two of them are an error.
  [[nodiscard]] const syntax::Node* only(std::initializer_list<syntax::Word> words) const;
  /// From 1 to `most`, and the same in every variant.
  [[nodiscard]] std::size_t count(const syntax::Node& node, std::size_t most,
                                  std::string_view what) const;
};

/// The function that reads each of a family of statements. It throws syntax::Rejected.
using StatementReaders = std::map<syntax::Word, void (*)(const StatementContext&)>;

/// Refuses a term that needs more than is `allowed`, at the name that needs it.
void requireOnly(const Term& term, Needs allowed);

/// Refuses `4,8 m` in a list, where it could pass for two values.
void requireClearCommas(std::span<const syntax::Node> items);

} // namespace intrados::check
