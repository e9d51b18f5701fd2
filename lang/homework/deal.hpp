#pragma once

#include "lang/homework/hands.hpp"
#include "lang/lower/solve.hpp"

#include <map>

namespace intrados::homework {

struct Deal {
  /// One for each student; none if there are failures.
  std::vector<Hand> hands;
  /// Why no draw would do, by the index of the problem.
  std::map<std::size_t, std::shared_ptr<const lower::Outcome>> failures;
};

/// Draws the variants of a class. Hand n depends on the file, the seed and n alone.
///
/// Hands differ while the ranges allow. A variable above the first `problem` has one value in all
/// the problems of a hand. A problem with no variables is not solved here.
Deal deal(std::span<const check::CheckedProblem> problems, std::uint64_t seed, std::size_t students,
          std::size_t threads = 0);

/// The different variants of one problem among the hands, in the order that they were dealt.
std::vector<check::Choices> distinctVariants(std::span<const Hand> hands, std::size_t problem);

/// A warning for each problem of which some students got the same variant.
std::vector<syntax::Diagnostic> warnOfRepeats(std::span<const check::CheckedProblem> problems,
                                              std::span<const Hand> hands);

} // namespace intrados::homework
