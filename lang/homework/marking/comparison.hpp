#pragma once

#include "lang/homework/marking/rounding.hpp"
#include "lang/homework/reading/attempt.hpp"
#include "lang/lower/samples.hpp"

namespace intrados::homework {

/// Decides whether an attempt is a given value: numbers within a tolerance, symbols identically.
class Comparison {
public:
  /// `tolerance` is a fraction. The problem must outlive this object.
  Comparison(const lower::SolvedProblem& solved, double tolerance)
      : solved_(&solved), lineIndex_(solved.derivation), tolerance_(tolerance),
        samples_(solved.symbols.empty() ? std::vector<Bindings>() : lower::samplesOf(solved)) {}

  [[nodiscard]] std::span<const Bindings> samples() const { return samples_; }

  [[nodiscard]] const lower::SolvedProblem& solved() const { return *solved_; }
  [[nodiscard]] const LineIndex& lineIndex() const { return lineIndex_; }

  [[nodiscard]] double tolerance() const { return tolerance_; }
  /// Those that students are told to carry.
  [[nodiscard]] int figures() const { return figuresFor(tolerance_); }

  /// Within the tolerance.
  [[nodiscard]] bool isRight(const Attempt& attempt) const;
  /// How many powers of ten it is from the right value, whatever its sign. Infinite unless both are
  /// numbers other than zero.
  [[nodiscard]] static double ordersOff(const Attempt& attempt);
  /// `value` is what some slip would have led to.
  [[nodiscard]] bool equals(const Attempt& attempt, const Value& value) const;
  /// The same, allowing for the student's rounding wherever that cannot mistake the right value for
  /// this one.
  [[nodiscard]] bool roundsTo(const Attempt& attempt, const Value& value) const;
  /// How far from a result rounding each step to so many figures can lead, in working units.
  [[nodiscard]] double reachOfRounding(const lower::Result& result, int figures) const;
  [[nodiscard]] bool isWithinRounding(const Attempt& attempt, int figures) const;

private:
  const lower::SolvedProblem* solved_;
  LineIndex lineIndex_;
  double tolerance_;
  std::vector<Bindings> samples_;
};

} // namespace intrados::homework
