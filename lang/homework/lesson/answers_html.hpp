#pragma once

#include "lang/homework/lesson/markup.hpp"
#include "lang/homework/tutor/hints.hpp"

namespace intrados::homework::tutor {

/// One problem's boxes and diagrams, with the walk back under the question that it starts from.
///
/// A box has its target as `data-target`, and what Enter does there as `data-enter`. What the
/// student should turn to after an action on the walk has `data-focus`.
class AnswersHtml {
public:
  /// `idle` is a check that found nothing new to mark, which is then explained.
  AnswersHtml(const Tutor& tutor, std::size_t problem, const std::optional<Action>& idle);

  std::string write();

private:
  enum class Place : std::uint8_t { AmongAnswers, OnWalk };

  [[nodiscard]] report::Text symbolsSentence() const;
  [[nodiscard]] bool wantsFormula(const Target& target) const;
  [[nodiscard]] report::Text readingOf(std::size_t target) const;
  [[nodiscard]] report::Text verdictOn(std::size_t target) const;
  [[nodiscard]] report::Text standingOf(std::size_t question) const;
  [[nodiscard]] std::string status(const Action& check, Phrase ifIdle,
                                   const report::Text& otherwise) const;
  [[nodiscard]] std::string box(std::size_t target, const Action& check, Place place) const;
  std::string values();
  std::string diagram(std::size_t question);
  [[nodiscard]] std::string unchecked() const;

  // In answers_html_walk.cpp.
  /// Empty unless the walk starts from this question.
  std::string walkUnder(std::size_t question);
  [[nodiscard]] report::Text nameOnWalk(std::size_t target) const;
  std::string trail(const Walk& walk);
  [[nodiscard]] std::string asking(const Walk& walk) const;
  std::string helping(const Walk& walk);
  std::string hintHtml(std::size_t target, HintKind kind);
  [[nodiscard]] std::string nextHintButton(std::size_t target, HintKind kind) const;

  const Tutor* tutor_;
  const Exercise* exercise_;
  std::size_t problem_;
  std::optional<Action> idle_;
  HintWriter words_;
};

} // namespace intrados::homework::tutor
