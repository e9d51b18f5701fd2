#pragma once

#include "lang/homework/students/student.hpp"
#include "lang/syntax/diagnostic.hpp"

#include <optional>
#include <string_view>

namespace intrados::homework {

enum class CourseSite : std::uint8_t { None, Canvas, Moodle, Blackboard };

/// A column of marks that the course site already has.
struct GradeColumn {
  std::string heading;
  /// What it is marked out of, where the export says.
  std::optional<double> points;
};

/// What a gradebook must look like, to go back where the roster came from.
struct RosterForm {
  CourseSite site = CourseSite::None;
  /// In the roster's order.
  std::vector<std::string> identityHeadings;
  std::vector<GradeColumn> gradeColumns;
};

struct Roster {
  std::vector<Student> students;
  RosterForm form;
  /// Each student's row, if they come from a file.
  std::vector<syntax::Span> rows;
  /// Of the rows that are no students.
  std::vector<syntax::Diagnostic> notes;
};

/// The students of a CSV file or a workbook, in its order. Throws BadInput, as for a student who is
/// listed twice.
Roster readRoster(const std::string& name, std::string_view bytes);

} // namespace intrados::homework
