// The marking of what a student has typed.

#include "lang/homework/tutor/tutor.hpp"

#include "lang/homework/marking/judgement.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace intrados::homework::tutor {
namespace {

Verdict verdictOf(const Mark& mark) {
  switch (mark.grade) {
  case Mark::Grade::Right:
    return Verdict::Right;
  case Mark::Grade::FollowsThrough:
    return Verdict::FollowsThrough;
  case Mark::Grade::RoundedEarly:
    return Verdict::RoundedEarly;
  case Mark::Grade::Wrong:
  case Mark::Grade::Unread:
    break;
  }
  return Verdict::Wrong;
}

std::optional<Mistake> slipOf(const Mark& mark) {
  const auto* found = std::ranges::find(everyMistake, mark.slip, phraseFor);
  return found == everyMistake.end() ? std::nullopt : std::optional(*found);
}

/// Every target that is worked from this one, at any remove.
std::set<std::size_t> restingOn(std::size_t source, std::span<const Target> targets) {
  std::set<std::size_t> found{source};
  for (std::size_t before = 0; std::exchange(before, found.size()) != found.size();) {
    for (std::size_t index = 0; index < targets.size(); ++index) {
      if (std::ranges::any_of(targets[index].needs,
                              [&](std::size_t need) { return found.contains(need); })) {
        found.insert(index);
      }
    }
  }
  found.erase(source);
  return found;
}

/// Infinite unless both are numbers.
double missOf(const Attempt& attempt, const Value& value) try {
  return attempt.isNumber() && value.isNumeric() ? std::abs((*attempt.value - value).toDouble())
                                                 : HUGE_VAL;
} catch (const MathError&) {
  return HUGE_VAL;
}

/// Whether a number is the right one, to so many figures.
bool isRoundedFrom(const Attempt& attempt, int figures) {
  const Value& right = attempt.result->quantity.value;
  const double lastFigure =
      std::pow(10, std::floor(std::log10(std::abs(right.toDouble()))) + 1 - figures);
  return missOf(attempt, right) <= lastFigure;
}

} // namespace

bool Tutor::isNew(std::size_t target) const {
  const TargetRecord& record = recordOf(target);
  return !record.isKnown() && tidied(record.typed) != tidied(record.checked) &&
         !typedAt(target).readings.empty();
}

void Tutor::settle(std::size_t target, Verdict verdict, std::optional<Mistake> slip) {
  TargetRecord& record = record_->targets[target];
  const bool wasAmiss = record.verdict != Verdict::Unchecked || record.standing == Standing::Lost;
  record = {record.typed, record.typed, verdict, slip, Standing::AsChecked, record.hintsSeen};
  if (!record.isKnown()) {
    return;
  }
  for (const std::size_t later :
       wasAmiss ? restingOn(target, exercise_->targets()) : std::set<std::size_t>()) {
    const TargetRecord& old = recordOf(later);
    if (!old.isKnown() && (old.verdict != Verdict::Unchecked || old.standing == Standing::Lost)) {
      record_->targets[later].standing = Standing::ToRework;
    }
  }
  if (const std::optional<std::size_t> question = exercise_->targets()[target].question) {
    record_->questions[*question].isOver =
        record_->questions[*question].isOver ||
        std::ranges::all_of(exercise_->questions()[*question].targets,
                            [&](std::size_t each) { return recordOf(each).isKnown(); });
  }
  if (record_->walkFrom == target && verdict == Verdict::Right) {
    endWalk();
  }
}

void Tutor::countTry(std::size_t question, double score) {
  QuestionRecord& record = record_->questions[question];
  const double kept = std::max(0.0, 1 - (static_cast<double>(record.hints) * rules_->hintCost));
  ++record.tries;
  record.mark =
      std::max(record.mark, static_cast<std::size_t>(std::lround(score * kept * fullMark)));
}

/// The marker sees all the student's answers, since one can show the slip in another.
void Tutor::markValues(std::span<const std::size_t> targets) {
  const Comparison& comparison = exercise_->comparison();
  std::vector<Attempt> attempts;
  for (const std::size_t target : targets) {
    attempts.push_back(meantIn(typedAt(target), comparison));
  }
  for (const auto& [index, record] : record_->targets) {
    const Target& other = exercise_->targets()[index];
    if (other.question && other.ordinate == nullptr && record.verdict != Verdict::Shown &&
        std::ranges::count(targets, index) == 0) {
      if (const TypedValue old = readTyped(*exercise_, other, record.checked);
          !old.readings.empty()) {
        attempts.push_back(meantIn(old, comparison));
      }
    }
  }
  Rework rework(exercise_->problem(), exercise_->choices(), comparison);
  const std::vector<Mark> marks = judge(attempts, rework);
  // The right ones go first, or they would send back wrong ones that have only just been checked.
  for (const bool takesRight : {true, false}) {
    for (std::size_t index = 0; index < targets.size(); ++index) {
      const Mark& mark = marks[index];
      if ((mark.grade == Mark::Grade::Right) != takesRight) {
        continue;
      }
      if (const std::size_t question = exercise_->targets()[targets[index]].question.value();
          isOpen(question)) {
        countTry(question, mark.score());
      }
      settle(targets[index], verdictOf(mark), slipOf(mark));
    }
  }
}

/// A small error in H can be all of a wrong M, which is a small difference of large terms.
bool Tutor::explainsWrongAnswer(const Attempt& attempt, Rework& rework) const {
  const Comparison& comparison = exercise_->comparison();
  const Quantity& right = attempt.result->quantity;
  const std::size_t from = record_->walkFrom.value();
  const Target& answer = exercise_->targets()[from];
  const TypedValue typed = readTyped(*exercise_, answer, recordOf(from).checked);
  if (typed.readings.empty() || !attempt.isNumber() || !right.value.isNumeric() ||
      comparison.isWithinRounding(attempt, comparison.figures())) {
    return false;
  }
  const std::vector own{Slip{right, attempt.value.value()}};
  std::vector<SlipValue> carried = rework.valuesWith(*answer.result, own);
  if (const auto alongLines =
          reckon(*answer.result, comparison.lineIndex(), comparison.figures(), own)) {
    carried.push_back({Value::inexact(alongLines->value)});
  }
  const Attempt& given = meantIn(typed, comparison);
  return std::ranges::any_of(carried, [&](const SlipValue& each) {
    return 2 * missOf(given, each.value) < missOf(given, answer.result->quantity.value);
  });
}

void Tutor::markMeans(std::size_t target) {
  const Attempt attempt = meantIn(typedAt(target), exercise_->comparison());
  Rework rework(exercise_->problem(), exercise_->choices(), exercise_->comparison());
  const Mark mark = judge({&attempt, 1}, rework).front();
  // A slip in a function may hardly show at the one place where it is asked for.
  const Comparison& comparison = exercise_->comparison();
  const bool isOffAtSpot = !exercise_->targets()[target].at.empty() && attempt.isNumber() &&
                           attempt.result->number.isNumeric() &&
                           !comparison.isWithinRounding(attempt, comparison.figures()) &&
                           !isRoundedFrom(attempt, comparison.figures() - 1);
  const bool isTooRough =
      mark.grade == Mark::Grade::Right && (isOffAtSpot || explainsWrongAnswer(attempt, rework));
  settle(target, isTooRough ? Verdict::TooRough : verdictOf(mark), slipOf(mark));
}

/// An ordinate is read off beside the others, so the largest of them sets its tolerance.
void Tutor::markOrdinate(std::size_t target) {
  const Comparison& comparison = exercise_->comparison();
  const AskedDiagram& diagram = *exercise_->diagramOf(exercise_->targets()[target]);
  const Attempt attempt = meantIn(typedAt(target), comparison);
  const Value& right = attempt.result->quantity.value;
  const double allowance = diagram.isInSymbols() ? 0 : comparison.tolerance() * diagram.largest();
  const auto isAt = [&](const Value& value) {
    return comparison.equals(attempt, value) || missOf(attempt, value) <= allowance;
  };
  if (isAt(right) ||
      (diagram.largest() == 0 && comparison.isWithinRounding(attempt, comparison.figures()))) {
    settle(target, Verdict::Right);
  } else {
    settle(target, Verdict::Wrong,
           isAt(-right) ? std::optional(Mistake::SignFlipped) : std::nullopt);
  }
}

void Tutor::walkFromFirstWrong(std::span<const std::size_t> targets) {
  if (record_->walkFrom && !recordOf(*record_->walkFrom).isKnown()) {
    return;
  }
  const auto placeInWorking = [&](std::size_t target) {
    const Target& each = exercise_->targets()[target];
    return std::pair(each.result->quantity.value.isZero(), each.line.value_or(SIZE_MAX));
  };
  std::vector<std::size_t> wrong;
  std::ranges::copy_if(targets, std::back_inserter(wrong), [&](std::size_t target) {
    return recordOf(target).verdict == Verdict::Wrong && !recordOf(target).slip;
  });
  if (!wrong.empty()) {
    record_->walkFrom = std::ranges::min(wrong, {}, placeInWorking);
  }
}

void Tutor::checkValues() {
  std::vector<std::size_t> fresh;
  for (const Question& question : exercise_->questions()) {
    if (question.diagram == nullptr && isNew(question.targets.front())) {
      fresh.push_back(question.targets.front());
    }
  }
  if (!fresh.empty()) {
    markValues(fresh);
    walkFromFirstWrong(fresh);
  }
}

void Tutor::checkDiagram(std::size_t question) {
  if (question >= exercise_->questions().size() ||
      exercise_->questions()[question].diagram == nullptr) {
    return;
  }
  const std::vector<std::size_t>& targets = exercise_->questions()[question].targets;
  const auto isFilled = [&](std::size_t target) {
    return recordOf(target).isKnown() || !typedAt(target).readings.empty();
  };
  if (!std::ranges::all_of(targets, isFilled) ||
      std::ranges::none_of(targets, [&](std::size_t target) { return isNew(target); })) {
    return;
  }
  const bool counts = isOpen(question);
  // The zeros together weigh as much as one other ordinate, so a flat line earns little.
  double right = 0;
  double weight = 0;
  std::optional<bool> areZerosRight;
  for (const std::size_t target : targets) {
    if (!recordOf(target).isKnown()) {
      markOrdinate(target);
    }
    const bool isRight = recordOf(target).verdict == Verdict::Right;
    if (exercise_->targets()[target].result->quantity.value.isZero()) {
      areZerosRight = areZerosRight.value_or(true) && isRight;
    } else {
      right += isRight ? 1 : 0;
      ++weight;
    }
  }
  if (counts) {
    countTry(question, (right + (areZerosRight.value_or(false) ? 1 : 0)) /
                           (weight + (areZerosRight ? 1 : 0)));
  }
  walkFromFirstWrong(targets);
}

void Tutor::checkOnWalk(std::size_t target) {
  const std::optional<Walk> now = walk();
  if (!now || now->target != target || exercise_->targets()[target].ordinate != nullptr ||
      recordOf(target).isKnown() || typedAt(target).readings.empty()) {
    return;
  }
  if (!isNew(target)) {
    record_->targets[target].standing = Standing::AsChecked;
  } else if (exercise_->targets()[target].question) {
    markValues(std::array{target});
  } else {
    markMeans(target);
  }
}

} // namespace intrados::homework::tutor
