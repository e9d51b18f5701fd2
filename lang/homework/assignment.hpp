#pragma once

// Homework. An Assignment is a file with a variant for each student of a roster. `sheets` publishes
// it, with a key and a record from which it can be made again. `marking` compares answers with the
// solution, and names a slip by solving again as a student who made it would have. `spreadsheets`
// reads tables as people save them, `students` tells who a row is, and `grades` reports a class's
// marks. All of it works on text in memory: class_set.hpp and grades/class_marks.hpp are the ways
// in.

#include "lang/check/check_file.hpp"
#include "lang/homework/students/roster.hpp"
#include "lang/lower/solved_problem.hpp"
#include "lang/variants/student_variants.hpp"

namespace intrados::homework {

/// A problem file, with a variant for each student of a class.
struct Assignment {
  check::CheckedFile file;
  std::uint64_t seed = 0;
  /// Those who are enrolled come first.
  std::vector<Student> students;
  /// One for each student.
  std::vector<variants::StudentVariant> variants;
  RosterForm form;

  [[nodiscard]] std::size_t enrolled() const;
  /// From the problem file's name.
  [[nodiscard]] std::string title() const;

  /// Both count from 0. Throws BadInput. Safe on several threads.
  [[nodiscard]] lower::SolvedProblem solve(std::size_t student, std::size_t problem) const;
};

/// Draws each student's variants. Throws BadInput with every fault of the file.
Assignment assign(check::CheckedFile file, std::vector<Student> students, std::uint64_t seed,
                  std::size_t threads = 0);

} // namespace intrados::homework
