#pragma once

#include "lang/homework/marking/mark.hpp"
#include "lang/homework/tutor/problem_record.hpp"
#include "lang/homework/tutor/rules.hpp"
#include "lang/homework/tutor/typed_value.hpp"
#include "solver/math/order.hpp"

namespace intrados::homework::tutor {

/// Where the walk back from a wrong answer has got to.
struct Walk {
  /// The targets that have been dealt with on the way, in order.
  std::vector<std::size_t> passed;
  std::size_t target = 0;
  /// While the target is still to be asked for: the one that rests on it. With none, all that the
  /// target rests on is known, and so its own step is the one that needs help.
  std::optional<std::size_t> askedFor;
};

/// One student at one problem. An action that the rules or the record do not allow does nothing,
/// since it may come from a second click or from another tab.
class Tutor {
public:
  /// Every argument must outlive this object, which holds the solution's Assumptions in force.
  Tutor(const Exercise& exercise, const Rules& rules, ProblemRecord& record);

  [[nodiscard]] const Exercise& exercise() const { return *exercise_; }
  [[nodiscard]] const Rules& rules() const { return *rules_; }
  [[nodiscard]] const ProblemRecord& record() const { return *record_; }
  [[nodiscard]] const TargetRecord& recordOf(std::size_t target) const;
  [[nodiscard]] TypedValue typedAt(std::size_t target) const;

  /// Whether its mark can still rise.
  [[nodiscard]] bool isOpen(std::size_t question) const;
  [[nodiscard]] bool mayShowValue(std::size_t target) const;
  [[nodiscard]] bool maySeeSolution() const;
  /// The question that a hint on this target is charged to, if any is.
  [[nodiscard]] std::optional<std::size_t> payerFor(std::size_t target) const;
  [[nodiscard]] std::optional<Walk> walk() const;

  void type(std::size_t target, std::string text);
  /// Each check takes what is typed, can be read, and has changed since the last.
  void checkValues();
  /// One try at a diagram needs all its ordinates.
  void checkDiagram(std::size_t question);
  void checkOnWalk(std::size_t target);

  /// From the question's value, or from the first of its ordinates that is not right.
  void startWalk(std::size_t question);
  void endWalk() { record_->walkFrom.reset(); }
  void setStanding(std::size_t target, Standing standing);
  /// `count` is of the target's hints that are then on show: one more than before.
  void showHint(std::size_t target, std::size_t count);
  void showTrueDiagram(std::size_t question);
  /// Likewise one more than before.
  void showSteps(std::size_t count);

private:
  [[nodiscard]] bool isNew(std::size_t target) const;
  [[nodiscard]] bool explainsWrongAnswer(const Attempt& attempt, Rework& rework) const;
  void markValues(std::span<const std::size_t> targets);
  void markMeans(std::size_t target);
  void markOrdinate(std::size_t target);
  void settle(std::size_t target, Verdict verdict, std::optional<Mistake> slip = {});
  void countTry(std::size_t question, double score);
  void walkFromFirstWrong(std::span<const std::size_t> targets);

  const Exercise* exercise_;
  const Rules* rules_;
  ProblemRecord* record_;
  Assumptions facts_;
};

} // namespace intrados::homework::tutor
