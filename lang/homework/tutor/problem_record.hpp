#pragma once

#include "lang/homework/marking/mistake.hpp"

#include <map>

namespace intrados::homework::tutor {

// A course site keeps these by their numbers, so each enumeration grows only at its end.

/// What the last check made of a value.
enum class Verdict : std::uint8_t {
  Unchecked,
  Right,
  Wrong,
  FollowsThrough,
  RoundedEarly,
  TooRough, ///< within the tolerance, and yet far enough out to explain the wrong answer
  Shown,    ///< the student asked to see it
};

/// What has happened to a value since then, on the walk back.
enum class Standing : std::uint8_t {
  AsChecked,
  ToRework, ///< a value that it rests on has been put right
  Lost,     ///< the student cannot find it
  Skipped,
};

struct TargetRecord {
  /// What stands in its box.
  std::string typed;
  /// What stood there at the last check.
  std::string checked;
  Verdict verdict = Verdict::Unchecked;
  std::optional<Mistake> slip;
  Standing standing = Standing::AsChecked;
  std::size_t hintsSeen = 0;

  [[nodiscard]] bool isKnown() const {
    return verdict == Verdict::Right || verdict == Verdict::Shown;
  }
  friend bool operator==(const TargetRecord&, const TargetRecord&) = default;
};

/// Marks are counted in thousandths.
inline constexpr std::size_t fullMark = 1000;

struct QuestionRecord {
  std::size_t tries = 0;
  std::size_t hints = 0;
  /// The best that any try has earned.
  std::size_t mark = 0;
  /// All its values are known, by a right answer or on request.
  bool isOver = false;

  friend bool operator==(const QuestionRecord&, const QuestionRecord&) = default;
};

/// All that a student has done on one problem.
struct ProblemRecord {
  check::Choices choices;
  /// Of the questions and their answers. It tells when the problem has been changed.
  std::size_t fingerprint = 0;
  std::vector<QuestionRecord> questions;
  /// Only those that the student has touched.
  std::map<std::size_t, TargetRecord> targets;
  /// The target from which the tutor is walking back.
  std::optional<std::size_t> walkFrom;
  /// Of the solution.
  std::size_t stepsShown = 0;

  friend bool operator==(const ProblemRecord&, const ProblemRecord&) = default;
};

} // namespace intrados::homework::tutor
