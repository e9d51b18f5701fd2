#pragma once

#include "lang/homework/marking/comparison.hpp"
#include "lang/homework/marking/mark.hpp"

namespace intrados::homework {

/// What a response comes to before it is judged: an attempt, or else its mark.
struct Reading {
  std::variant<Attempt, Mark> outcome;
  /// The text that it was read as, where that is not the one in its cell.
  std::string readAs;
};

/// The value among a student's remarks; empty if there is none. A direction is no remark: it gives
/// the sign.
std::string guessAt(const std::string& typed, const lower::Result& result);

/// Settles what a response means, where it can be read in several ways.
class Interpreter {
public:
  /// Every argument must outlive this object.
  Interpreter(const check::CheckedProblem& problem, const check::Choices& choices,
              const Comparison& comparison, std::vector<syntax::Diagnostic>& warnings)
      : problem_(&problem), choices_(&choices), comparison_(&comparison), warnings_(&warnings) {}

  /// The response has a value, or a fault.
  Reading read(const lower::Result& result, const Response& response);
  /// The reading that is right, or else within rounding; none if there is no such.
  [[nodiscard]] std::optional<Attempt> closeAttempt(const lower::Result& result, Typed typed) const;

private:
  [[nodiscard]] std::variant<Attempts, Unusable> attemptsAt(const lower::Result& result,
                                                            Typed typed) const;
  [[nodiscard]] const Attempt* closeAmong(const Attempts& attempts) const;
  [[nodiscard]] Reading guessed(const lower::Result& result, std::span<const std::string> guesses,
                                std::string_view unit, std::string reason) const;
  bool hasFaultyHeading(const lower::Result& result, const Response& response);

  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  const Comparison* comparison_;
  std::vector<syntax::Diagnostic>* warnings_;
};

} // namespace intrados::homework
