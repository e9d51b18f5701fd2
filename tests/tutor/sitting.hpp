#pragma once

#include "lang/homework/lesson/lesson_html.hpp"
#include "lang/homework/lesson/saved_work.hpp"
#include "lang/homework/tutor/hints.hpp"
#include "tests/homework/support.hpp"

namespace intrados::homework::tutor {

/// The text of some HTML, without its tags or spaces.
inline std::string wordsIn(std::string_view html) {
  std::string words;
  bool isInTag = false;
  for (const char letter : html) {
    isInTag = letter == '<' || isInTag;
    words += isInTag || letter == ' ' || letter == '\n' ? "" : std::string(1, letter);
    isInTag = isInTag && letter != '>';
  }
  return words;
}

/// A student at the first problem of a file. The work is saved and taken up again after each
/// action, as it is in a browser.
class Sitting {
public:
  explicit Sitting(const std::string& text, const Rules& rules = {}) : lesson(loaded(text), rules) {
    lesson.resume("", 1);
  }

  const Exercise& exercise() { return lesson.tutorOf(0).exercise(); }
  std::string nameOf(std::size_t target) {
    return report::toUnicode(HintWriter(exercise()).symbolOf(exercise().targets()[target]));
  }

  std::size_t target(std::string_view name) {
    for (std::size_t index = 0; index < exercise().targets().size(); ++index) {
      if (nameOf(index) == name) {
        return index;
      }
    }
    FAIL("there is no target " << name);
    return 0;
  }

  bool act(Action::Kind kind, std::size_t subject = 0, std::size_t count = 0) {
    const bool changed = lesson.act(0, Action::read(Action{kind, subject, count}.text()), ++seed_);
    REQUIRE_FALSE(lesson.resume(writeWork(lesson.records()), 0));
    return changed;
  }

  void type(std::size_t target, const std::string& text) { lesson.tutorOf(0).type(target, text); }
  void answer(std::string_view name, const std::string& text) {
    type(target(name), text);
    act(Action::Kind::CheckValues);
  }
  void answerDiagram(std::size_t question, const std::vector<std::string>& ordinates) {
    const std::vector<std::size_t>& targets = exercise().questions().at(question).targets;
    REQUIRE(targets.size() == ordinates.size());
    for (std::size_t index = 0; index < targets.size(); ++index) {
      type(targets[index], ordinates[index]);
    }
    act(Action::Kind::CheckDiagram, question);
  }

  /// "asks V_B", "helps with H", or nothing.
  std::string walk() {
    const std::optional<Walk> now = lesson.tutorOf(0).walk();
    return now ? (now->askedFor ? "asks " : "helps with ") + nameOf(now->target) : "";
  }
  void reply(const std::string& text) {
    const std::size_t asked = lesson.tutorOf(0).walk().value().target;
    type(asked, text);
    act(Action::Kind::CheckOnWalk, asked);
  }
  bool takeHint() {
    const std::size_t helped = lesson.tutorOf(0).walk().value().target;
    const std::size_t seen = lesson.tutorOf(0).recordOf(helped).hintsSeen;
    return act(Action::Kind::Hint, helped, seen + 1);
  }

  std::string html() { return answersHtml(lesson, 0) + solutionHtml(lesson, 0); }
  /// Whether the page says this, whatever its spaces.
  bool says(std::string_view text) { return has(wordsIn(html()), wordsIn(text)); }
  const QuestionRecord& question(std::size_t index) {
    return lesson.tutorOf(0).record().questions.at(index);
  }

  Lesson lesson;

private:
  std::uint64_t seed_ = 0;
};

} // namespace intrados::homework::tutor
