#pragma once

#include "lang/homework/line_index.hpp"
#include "lang/homework/marking/attempt.hpp"

namespace intrados::homework {

/// Decides whether an attempt is a given value: numbers within a tolerance, symbols identically.
class Comparison {
public:
  /// `tolerance` is a fraction. The problem must outlive this object.
  Comparison(const lower::SolvedProblem& solved, double tolerance)
      : solved_(&solved), lineIndex_(solved.derivation), tolerance_(tolerance) {}

  [[nodiscard]] const lower::SolvedProblem& solved() const { return *solved_; }
  [[nodiscard]] const LineIndex& lineIndex() const { return lineIndex_; }

  [[nodiscard]] bool isRight(const Attempt& attempt) const;
  /// `value` is what some slip would have led to.
  [[nodiscard]] bool equals(const Attempt& attempt, const Value& value) const;

private:
  [[nodiscard]] bool agreeOnSamples(const Value& given, const Value& wanted) const;

  const lower::SolvedProblem* solved_;
  LineIndex lineIndex_;
  double tolerance_;
};

} // namespace intrados::homework
