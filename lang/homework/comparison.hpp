#pragma once

#include "lang/homework/attempt.hpp"
#include "lang/homework/working.hpp"

namespace intrados::homework {

/// Decides whether an attempt is a given value: numbers within a tolerance, symbols identically.
class Comparison {
public:
  /// `tolerance` is a fraction. The problem must outlive this object.
  Comparison(const lower::SolvedProblem& solved, double tolerance)
      : solved_(&solved), working_(solved.derivation), tolerance_(tolerance) {}

  [[nodiscard]] const lower::SolvedProblem& solved() const { return *solved_; }
  [[nodiscard]] const Working& working() const { return working_; }

  [[nodiscard]] bool isRight(const Attempt& attempt) const;
  /// `value` is what some slip would have led to.
  [[nodiscard]] bool equals(const Attempt& attempt, const Value& value) const;

private:
  [[nodiscard]] bool agreeOnSamples(const Value& given, const Value& wanted) const;

  const lower::SolvedProblem* solved_;
  Working working_;
  double tolerance_;
};

} // namespace intrados::homework
