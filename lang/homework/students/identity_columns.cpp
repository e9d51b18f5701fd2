#include "lang/homework/students/identity_columns.hpp"

#include "lang/homework/spreadsheets/cell_content.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

/// A count shows by running 1, 2, 3 in a form's export that has another id.
bool isCountBesideId(const Spreadsheet& sheet, std::size_t column) {
  std::size_t count = 0;
  return (sheet.columnHeaded(timeHeadings()) || sheet.columnHeaded("query|quantity")) &&
         std::ranges::all_of(sheet.rows, [&](const CsvRow& row) {
           return row.cell(column) == std::to_string(++count);
         });
}

/// Canvas heads its names `Student`.
bool holdsNames(const Spreadsheet& sheet, const IdentityColumn& column) {
  const auto withDigits = std::ranges::count_if(sheet.rows, [&](const CsvRow& row) {
    return row.cell(column.index).find_first_of("0123456789") != std::string_view::npos;
  });
  static const Headings student = "student|estudiante|alumno|étudiant|aluno|studente";
  return !sheet.isChosen[column.index] && student.has(column.heading) &&
         (sheet.columnHeaded("SIS user id|SIS login id") ||
          2 * withDigits < std::ssize(sheet.rows));
}

} // namespace

bool countsResponses(const Spreadsheet& sheet, std::size_t column) {
  return column == 0 && !sheet.isChosen[column] &&
         (sheet.columnHeaded("start time|completion time") ||
          (usualContent(sheet.rows, 1) == Content::Time &&
           (usualContent(sheet.rows, 2) == Content::Time)) ||
          sheet.columnHeaded(timeHeadings()) == 2);
}

std::vector<IdentityColumn> identityColumnsOf(const Spreadsheet& sheet) {
  using enum Identity::Kind;
  std::vector<std::string> keys = mapped(sheet.readAs, headingKey);
  for (std::string& key : keys) {
    // A form may ask for a name that it also records by itself, and numbers the second heading.
    key.resize(key.size() - (key.ends_with('1') || key.ends_with('2') ? 1 : 0));
  }
  std::vector<IdentityColumn> columns;
  for (const IdentityHeadings& each : identityHeadingTable()) {
    for (const std::string& key : each.headings.keys()) {
      for (std::size_t index = 0; index < keys.size(); ++index) {
        if (const std::string& own = sheet.header.cells[index]; keys[index] == key) {
          columns.push_back({index, own.empty() ? sheet.readAs[index] : own, each.kind});
        }
      }
    }
  }
  const auto hasSeveralIds = [&] {
    return std::ranges::count(columns, Id, &IdentityColumn::kind) > 1;
  };
  std::erase_if(columns, [&, several = hasSeveralIds()](const IdentityColumn& column) {
    return headingKey(column.heading) == "id" && !sheet.isChosen[column.index] &&
           (countsResponses(sheet, column.index) ||
            (several && isCountBesideId(sheet, column.index)));
  });
  const auto names = std::ranges::find_if(
      columns, [&](const IdentityColumn& column) { return holdsNames(sheet, column); });
  if (hasSeveralIds() && !sheet.columnHeaded(headingsOf(Name).headings) && names != columns.end()) {
    names->kind = Name;
    std::ranges::stable_partition(columns,
                                  [](const IdentityColumn& column) { return column.kind == Id; });
  }
  return columns;
}

std::vector<ColumnReading> readingsOf(const Spreadsheet& sheet,
                                      std::span<const IdentityColumn> columns) {
  std::vector<ColumnReading> readings = sheet.readings();
  for (const IdentityColumn& column : columns) {
    if (column.kind != Identity::Kind::Group) {
      readings[column.index].meaning = headingsOf(column.kind).meaning;
    }
  }
  return readings;
}

std::vector<Identity> identitiesIn(const CsvRow& row, std::span<const IdentityColumn> columns) {
  std::vector<Identity> identities;
  for (const IdentityColumn& column : columns) {
    const std::string_view value = row.cell(column.index);
    // Forms and Canvas put addresses under the heading of a login.
    const bool address =
        column.kind == Identity::Kind::Login && value.find('@') != std::string_view::npos;
    // Microsoft Forms writes this in place of the address of someone who was not signed in.
    static const Headings anonymous = "anonymous|anónimo|anonym|anonyme|anoniem|匿名";
    if (!value.empty() && !(column.kind == Identity::Kind::Email && anonymous.has(value))) {
      identities.push_back(
          {column.heading, address ? Identity::Kind::Email : column.kind, std::string(value)});
    }
  }
  return identities;
}

} // namespace intrados::homework
