#pragma once

#include "lang/check/checked_problem.hpp"

namespace intrados::lower {

/// Values for the unknowns that suit the other data and meet the assumptions. What the `given`
/// lines ask for plays no part, so they tell nothing of the answer. A search starts from them, and
/// the question's figure is drawn with them.
class TypicalValues {
public:
  static constexpr int count = 300;

  /// Both must outlive it.
  TypicalValues(const check::CheckedProblem& problem, const check::Choices& choices);

  /// The first guess is the most plausible. Later ones stray further, evenly in all directions.
  [[nodiscard]] Bindings guess(int number) const;
  /// Whether the structure can be set up with these values.
  [[nodiscard]] bool canStand(const Bindings& values) const;

private:
  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  Bindings plausible_;
  std::vector<Value> positives_;
};

} // namespace intrados::lower
