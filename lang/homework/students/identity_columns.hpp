#pragma once

#include "lang/homework/spreadsheets/spreadsheet.hpp"
#include "lang/homework/students/student.hpp"

namespace intrados::homework {

struct IdentityColumn {
  std::size_t index = 0;
  std::string heading;
  Identity::Kind kind = Identity::Kind::Id;
};

/// For finding the header of a table of students.
std::vector<Headings> identityHeadings();

/// The surest first. A column that only counts a form's responses is not among them.
std::vector<IdentityColumn> identityColumnsOf(const Spreadsheet& sheet);

/// The cells that are not empty, in the order of the columns given.
std::vector<Identity> identitiesIn(const CsvRow& row, std::span<const IdentityColumn> columns);

} // namespace intrados::homework
