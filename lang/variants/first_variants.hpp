#pragma once

#include "lang/lower/solve.hpp"

#include <span>

namespace intrados::variants {

/// The seed of a run that names none.
inline constexpr std::uint64_t defaultSeed = 1;

/// How many draws `check` tries a problem's `expect` lines on.
inline constexpr std::size_t checkedDraws = 12;

/// The first variants that homework with this seed would hand out, for `solve` and `check`.
///
/// A draw that breaks a `require`, or has no solution, is drawn again. Problems with no random
/// values cost nothing here, so every problem of a file can go through it.
class FirstVariants {
public:
  /// `problems` are all those of one file, and must outlive this object.
  FirstVariants(std::span<const check::CheckedProblem> problems, std::uint64_t seed,
                std::size_t count = 1);

  /// The different variants found of problems[problem]: from 1 to `count`.
  [[nodiscard]] std::size_t countOf(std::size_t problem) const;

  /// Where no draw would do, the outcome's failures say why. Safe on several threads.
  [[nodiscard]] lower::Outcome solve(std::size_t problem, std::size_t variant = 0,
                                     bool evaluateExpectations = true) const;

private:
  struct Draws {
    std::vector<check::Choices> choices;
    std::shared_ptr<const lower::Outcome> failure;
  };

  std::span<const check::CheckedProblem> problems_;
  std::vector<Draws> draws_;
};

} // namespace intrados::variants
