#pragma once

#include "lang/check/checked_problem.hpp"
#include "lang/lower/solved_problem.hpp"

#include <variant>

namespace intrados::homework {

/// What a student gave for one result.
struct Attempt {
  const lower::Result* result = nullptr;
  /// In the working units. None for a formula that is too long to multiply out.
  std::optional<Value> value;
  /// Of a formula: its value at each of the samples that it was read with.
  std::vector<Value> atSamples;
  /// A formula whose whole numbers may have been rounded, as in `1235/EI`.
  bool rounded = false;
  /// A formula with a decimal in it, as in `0.063wL^2/h`.
  bool hasDecimal = false;
  /// A bare number, taken to be in the result's unit.
  bool unitAssumed = false;

  [[nodiscard]] bool isNumber() const { return value && value->isNumeric(); }
};

/// Why what was typed is no attempt, as a sentence for the student.
struct Unusable {
  std::string reason;
  /// As against one that was read and is of the wrong kind.
  bool isUnread = true;
};

struct Typed {
  std::string_view value;
  std::string_view unit;
};

/// The ways in which what was typed can be meant, the likeliest first; at least one.
using Attempts = std::vector<Attempt>;

/// `typed.value` is not empty.
std::variant<Attempts, Unusable> readAttempts(const check::CheckedProblem& problem,
                                              const check::Choices& choices,
                                              const lower::Result& result, Typed typed,
                                              const lower::SolvedProblem& solved,
                                              std::span<const Bindings> samples);

/// The result that a query names, as askedAs() finds it; or the two sides of a jump, where it names
/// neither; or none.
std::vector<const lower::Result*> resultsNamed(const lower::SolvedProblem& solved,
                                               std::string_view query);

} // namespace intrados::homework
