// The rules, the walk back, and what is shown on request. tutor_checks.cpp has the marking.

#include "lang/homework/tutor/tutor.hpp"

#include "lang/homework/tutor/hints.hpp"

#include <algorithm>
#include <ranges>

namespace intrados::homework::tutor {

Tutor::Tutor(const Exercise& exercise, const Rules& rules, ProblemRecord& record)
    : exercise_(&exercise), rules_(&rules), record_(&record), facts_(exercise.solved().positives) {
  const std::size_t targets = exercise.targets().size();
  record.questions.resize(exercise.questions().size());
  record.targets.erase(record.targets.lower_bound(targets), record.targets.end());
  if (record.walkFrom >= targets ||
      (record.walkFrom && !exercise.targets()[*record.walkFrom].question)) {
    endWalk();
  }
}

const TargetRecord& Tutor::recordOf(std::size_t target) const {
  static const TargetRecord untouched;
  const auto found = record_->targets.find(target);
  return found == record_->targets.end() ? untouched : found->second;
}

TypedValue Tutor::typedAt(std::size_t target) const {
  return readTyped(*exercise_, exercise_->targets()[target], recordOf(target).typed);
}

bool Tutor::isOpen(std::size_t question) const {
  const QuestionRecord& record = record_->questions[question];
  return !record.isOver && record_->stepsShown == 0 &&
         (!rules_->tries || record.tries < *rules_->tries);
}

bool Tutor::mayShowValue(std::size_t target) const {
  const Target& shown = exercise_->targets()[target];
  return rules_->solution != SolutionOpens::Never ||
         (!shown.question && !exercise_->isAnswer(shown.result->quantity));
}

bool Tutor::maySeeSolution() const {
  const auto questions = std::views::iota(std::size_t{0}, record_->questions.size());
  return rules_->solution == SolutionOpens::Always ||
         (rules_->solution == SolutionOpens::After &&
          std::ranges::none_of(questions, [&](std::size_t each) { return isOpen(each); }));
}

std::optional<std::size_t> Tutor::payerFor(std::size_t target) const {
  for (const std::size_t each : {target, record_->walkFrom.value_or(target)}) {
    if (const auto question = exercise_->targets()[each].question; question && isOpen(*question)) {
      return question;
    }
  }
  return std::nullopt;
}

std::optional<Walk> Tutor::walk() const {
  if (!record_->walkFrom) {
    return std::nullopt;
  }
  Walk walk{.target = *record_->walkFrom};
  for (bool goesBack = !recordOf(walk.target).isKnown(); std::exchange(goesBack, false);) {
    for (const std::size_t need : exercise_->targets()[walk.target].needs) {
      const TargetRecord& record = recordOf(need);
      if (record.isKnown() || record.standing == Standing::Skipped) {
        if (std::ranges::count(walk.passed, need) == 0) {
          walk.passed.push_back(need);
        }
        continue;
      }
      const bool isToAsk =
          record.standing == Standing::ToRework ||
          (record.verdict == Verdict::Unchecked && record.standing != Standing::Lost);
      if (isToAsk) {
        walk.askedFor = walk.target;
      } else {
        walk.passed.push_back(need);
        goesBack = true;
      }
      walk.target = need;
      break;
    }
  }
  return walk;
}

void Tutor::type(std::size_t target, std::string text) {
  if (target < exercise_->targets().size() && !recordOf(target).isKnown()) {
    record_->targets[target].typed = std::move(text);
  }
}

void Tutor::startWalk(std::size_t question) {
  if (question >= exercise_->questions().size()) {
    return;
  }
  const std::vector<std::size_t>& targets = exercise_->questions()[question].targets;
  // A zero at a support teaches least.
  for (const bool takesZero : {false, true}) {
    const auto first = std::ranges::find_if(targets, [&](std::size_t target) {
      return !recordOf(target).isKnown() &&
             (takesZero || !exercise_->targets()[target].result->quantity.value.isZero());
    });
    if (first != targets.end()) {
      record_->walkFrom = *first;
      return;
    }
  }
}

void Tutor::setStanding(std::size_t target, Standing standing) {
  if (const std::optional<Walk> now = walk(); now && now->target == target) {
    record_->targets[target].standing = standing;
  }
}

void Tutor::showHint(std::size_t target, std::size_t count) {
  const std::optional<Walk> now = walk();
  if (!now || now->target != target || now->askedFor || count != recordOf(target).hintsSeen + 1) {
    return;
  }
  const std::vector<HintKind> kinds = hintKindsFor(*exercise_, exercise_->targets()[target]);
  if (count > kinds.size() || (kinds[count - 1] == HintKind::Value && !mayShowValue(target))) {
    return;
  }
  record_->targets[target].hintsSeen = count;
  if (const std::optional<std::size_t> payer = payerFor(target)) {
    ++record_->questions[*payer].hints;
  }
  if (kinds[count - 1] == HintKind::Value) {
    settle(target, Verdict::Shown);
  }
}

void Tutor::showTrueDiagram(std::size_t question) {
  if (question >= exercise_->questions().size() || rules_->solution == SolutionOpens::Never) {
    return;
  }
  for (const std::size_t target : exercise_->questions()[question].targets) {
    if (!recordOf(target).isKnown()) {
      settle(target, Verdict::Shown);
    }
    if (record_->walkFrom == target) {
      endWalk();
    }
  }
}

void Tutor::showSteps(std::size_t count) {
  if (count == record_->stepsShown + 1 && maySeeSolution()) {
    record_->stepsShown = count;
  }
}

} // namespace intrados::homework::tutor
