#pragma once

#include "lang/homework/spreadsheets/spreadsheet.hpp"
#include "lang/homework/students/identity_headings.hpp"

namespace intrados::homework {

struct IdentityColumn {
  std::size_t index = 0;
  std::string heading;
  Identity::Kind kind = Identity::Kind::Id;
};

/// The surest first. A column that only counts a form's responses is not among them.
std::vector<IdentityColumn> identityColumnsOf(const Spreadsheet& sheet);

/// Whether a form numbers its responses in this column, as Microsoft Forms does under `ID`.
bool countsResponses(const Spreadsheet& sheet, std::size_t column);

/// Every column, with these as what they identify by.
std::vector<ColumnReading> readingsOf(const Spreadsheet& sheet,
                                      std::span<const IdentityColumn> columns);

/// The cells that are not empty, in the order of the columns given.
std::vector<Identity> identitiesIn(const CsvRow& row, std::span<const IdentityColumn> columns);

} // namespace intrados::homework
