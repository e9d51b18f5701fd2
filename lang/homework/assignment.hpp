#pragma once

#include "lang/check/load.hpp"
#include "lang/homework/hands.hpp"
#include "lang/homework/roster.hpp"
#include "lang/lower/solved_problem.hpp"

namespace intrados::homework {

/// A problem file, dealt out to a class.
struct Assignment {
  check::CheckedFile file;
  std::uint64_t seed = 0;
  std::vector<Student> students;
  /// One for each student.
  std::vector<Hand> hands;

  /// Both count from 0. Throws BadInput. Safe on several threads.
  [[nodiscard]] lower::SolvedProblem solve(std::size_t student, std::size_t problem) const;
};

/// Draws each student's variants. Throws BadInput with every fault of the file.
Assignment assign(check::CheckedFile file, std::vector<Student> students, std::uint64_t seed,
                  std::size_t threads = 0);

} // namespace intrados::homework
