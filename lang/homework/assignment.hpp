#pragma once

// Homework. An Assignment is a file with a variant for each student of a roster. `sheets` publishes
// it, with a key and a record from which it can be made again, and `sets` carries it over to a
// changed class or file. `spreadsheets` reads tables as people save them, `students` tells who a
// row is, and `responses` which cell answers what. `reading` makes a value of what a student typed;
// `marking` compares it with the solution, and names a slip by solving again as a student who made
// it would have. `grades` reports a class's marks. `tutor` leads one student through a problem, and
// `lesson` through a file, in the page or on a course site. All of it works on text in memory:
// class_set.hpp, grades/class_marks.hpp and lesson/lesson.hpp are the ways in.

#include "lang/check/check_file.hpp"
#include "lang/homework/students/roster.hpp"
#include "lang/lower/solved_problem.hpp"
#include "lang/variants/student_variants.hpp"

namespace intrados::homework {

inline constexpr double defaultTolerance = 0.01;

/// What tells one set from another.
struct SetLabel {
  /// As on the sheets: `7KQ2`. It holds for as long as nobody's numbers or answers change.
  std::string code;
  /// The code of the first set from which this one was made again.
  std::string origin;
  /// From 1; one more each time that it is made again.
  std::size_t revision = 1;
  /// As in `2026-10-01`; empty in the record of an earlier release.
  std::string made;
};

/// A problem file, with a variant for each student of a class.
struct Assignment {
  check::CheckedFile file;
  std::uint64_t seed = 0;
  /// Those who are enrolled come first.
  std::vector<Student> students;
  /// One for each student.
  std::vector<variants::StudentVariant> variants;
  RosterForm form;
  SetLabel label;
  /// As the sheets state it: a fraction of the right value.
  double tolerance = defaultTolerance;

  [[nodiscard]] std::size_t enrolled() const;
  /// The file's `title`, or else its name.
  [[nodiscard]] std::string title() const;
  /// "Homework 3, set 7KQ2, made on 2026-10-01".
  [[nodiscard]] std::string describe() const;
  /// For a file that holds the set, without its extension: `Homework-3-7KQ2`.
  [[nodiscard]] std::string fileStem() const;
  /// Gives it a code and origin of its own, from its file, seed and class and from `salt`.
  void takeNewCode(std::string_view salt = {});

  /// Both count from 0. Throws BadInput. Safe on several threads.
  [[nodiscard]] lower::SolvedProblem solve(std::size_t student, std::size_t problem) const;
};

/// Draws each student's variants. Throws BadInput with every fault of the file.
Assignment assign(check::CheckedFile file, std::vector<Student> students, std::uint64_t seed,
                  std::size_t threads = 0);

} // namespace intrados::homework
