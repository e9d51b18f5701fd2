#pragma once

#include "lang/homework/spreadsheets/spreadsheet.hpp"

namespace intrados::homework {

struct Student {
  /// What the `student` column of the answers holds.
  std::string id;
  /// Empty unless the roster gives a name besides.
  std::string name;

  friend bool operator==(const Student&, const Student&) = default;
};

/// The headings of a column that tells students apart, and of one that holds their names.
const Headings& idHeadings();
const Headings& nameHeadings();

/// The students of a CSV file, in its order. Throws BadInput, as for a student listed twice.
std::vector<Student> readRoster(const std::string& name, std::string_view bytes);

/// Students named 1 to `count`.
std::vector<Student> numberedStudents(std::size_t count);

/// A file name for each student, without its extension: only letters, digits and hyphens, and
/// different even where case is ignored. A student's does not depend on those who follow.
std::vector<std::string> fileStems(std::span<const Student> students);

} // namespace intrados::homework
