#pragma once

#include "lang/homework/students/identity_columns.hpp"

namespace intrados::homework {

enum class CourseSite : std::uint8_t {
  None,
  Canvas,
  Moodle,
  MoodleWorksheet, ///< an assignment's grading worksheet, which goes back with one column filled in
  Blackboard,
  Brightspace,
};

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

  /// The title that the lecturer gave a column, without what the site adds to it; empty for a
  /// column that holds no assignment's marks.
  [[nodiscard]] std::string titleOf(const GradeColumn& column) const;
  [[nodiscard]] std::vector<std::string> titles() const;
  /// Null if there is none.
  [[nodiscard]] const GradeColumn* columnTitled(std::string_view title) const;
};

/// Tells an export by its columns, in any language.
CourseSite siteOf(const Spreadsheet& sheet);

/// The identity columns, with any others that the site wants back.
std::vector<IdentityColumn> columnsToKeep(const Spreadsheet& sheet, CourseSite site);

RosterForm formOf(const Spreadsheet& sheet, CourseSite site,
                  std::span<const IdentityColumn> columns);

} // namespace intrados::homework
