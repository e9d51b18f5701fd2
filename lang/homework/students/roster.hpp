#pragma once

#include "lang/homework/students/course_site.hpp"
#include "lang/syntax/diagnostic.hpp"

#include <optional>
#include <string_view>

namespace intrados::homework {

struct Roster {
  std::vector<Student> students;
  RosterForm form;
  /// Each student's row, if they come from a file.
  std::vector<syntax::Span> rows;
  /// Of the rows that are no students, and the columns that were guessed at.
  std::vector<syntax::Diagnostic> notes;
  std::vector<ColumnReading> columns;
};

/// The students of a CSV file or a workbook, in its order. Throws BadInput, as for a student who is
/// listed twice.
Roster readRoster(const std::string& name, std::string_view bytes,
                  std::span<const ColumnChoice> choices = {});

} // namespace intrados::homework
