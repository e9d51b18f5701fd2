#pragma once

#include "lang/homework/marking/mark.hpp"

#include <set>

namespace intrados::homework {

/// Whether a response was given and could be read.
bool isEvidence(const Response& response, const Mark& mark);

/// How well some answers fit a set's numbers.
struct Tally {
  std::size_t given = 0;
  std::size_t right = 0;
  /// Right, or a named slip: a flipped sign still shows that the student had these numbers.
  std::size_t fitting = 0;
  /// Put down to too few figures. That takes in the answers to other numbers too, so it tells
  /// nothing.
  std::size_t vague = 0;
  std::set<std::size_t> students;

  void add(const Mark& mark);
  /// Under a quarter fit, of enough answers to tell.
  [[nodiscard]] bool isTooPoor(std::size_t fewestStudents) const;
};

/// Fewer students can all be wrong in one problem.
inline constexpr std::size_t fewestForOneProblem = 3;

} // namespace intrados::homework
