#include "lang/homework/students/identity_columns.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

const std::vector<std::pair<Identity::Kind, Headings>>& headingsByKind() {
  using enum Identity::Kind;
  static const std::vector<std::pair<Identity::Kind, Headings>> headings{
      {Id,
       {"student",
        "studentid",
        "studentnumber",
        "studentno",
        "sisuserid",
        "id",
        "idnumber",
        "rollnumber",
        "rollno",
        "matriculation",
        "matriculationnumber",
        "matrikelnummer",
        "registrationnumber",
        "regno",
        "candidatenumber",
        "userid",
        "studentidnumber",
        "matricno",
        "matricnumber",
        "orgdefinedid",
        "universityid",
        "integrationid"}},
      {Name, {"name", "studentname", "fullname", "names", "students"}},
      {FirstName, {"firstname", "givenname", "forename", "first", "vorname"}},
      {LastName, {"lastname", "surname", "familyname", "last", "nachname"}},
      {Login, {"username", "login", "sisloginid", "loginid", "netid"}},
      {Email, {"email", "emailaddress", "emailadresse", "studentemail", "universityemail"}}};
  return headings;
}

/// Microsoft Forms heads its own count `ID`. Elsewhere a count shows by running 1, 2, 3 in a form's
/// export that has another id.
bool countsResponses(const Spreadsheet& sheet, const IdentityColumn& column, bool hasOtherId) {
  if (headingKey(column.heading) != "id") {
    return false;
  }
  if (column.index == 0 && sheet.columnHeaded({"starttime", "completiontime"})) {
    return true;
  }
  std::size_t count = 0;
  return hasOtherId && sheet.columnHeaded({"timestamp", "query", "quantity"}) &&
         std::ranges::all_of(sheet.rows, [&](const CsvRow& row) {
           return row.cell(column.index) == std::to_string(++count);
         });
}

/// Canvas heads its names `Student`.
bool holdsNames(const Spreadsheet& sheet, const IdentityColumn& column) {
  const auto withDigits = std::ranges::count_if(sheet.rows, [&](const CsvRow& row) {
    return row.cell(column.index).find_first_of("0123456789") != std::string_view::npos;
  });
  return headingKey(column.heading) == "student" &&
         (sheet.columnHeaded({"sisuserid", "sisloginid"}) ||
          2 * withDigits < std::ssize(sheet.rows));
}

} // namespace

std::vector<Headings> identityHeadings() {
  return mapped(headingsByKind(), [](const auto& each) { return each.second; });
}

std::vector<IdentityColumn> identityColumnsOf(const Spreadsheet& sheet) {
  using enum Identity::Kind;
  const std::vector<std::string> keys = mapped(sheet.header.cells, headingKey);
  std::vector<IdentityColumn> columns;
  for (const auto& [kind, headings] : headingsByKind()) {
    for (const std::string_view heading : headings) {
      // A form may ask for a name that it also records by itself, and numbers the second heading.
      for (const std::string& key :
           {std::string(heading), std::string(heading) + '1', std::string(heading) + '2'}) {
        if (const auto found = std::ranges::find(keys, key); found != keys.end()) {
          const auto index = static_cast<std::size_t>(found - keys.begin());
          columns.push_back({index, sheet.header.cells[index], kind});
        }
      }
    }
  }
  const auto hasSeveralIds = [&] {
    return std::ranges::count(columns, Id, &IdentityColumn::kind) > 1;
  };
  std::erase_if(columns, [&, several = hasSeveralIds()](const IdentityColumn& column) {
    return countsResponses(sheet, column, several);
  });
  const auto ofNames =
      std::ranges::find(headingsByKind(), Name, [](const auto& each) { return each.first; });
  if (hasSeveralIds() && !sheet.columnHeaded(ofNames->second) &&
      holdsNames(sheet, columns.front())) {
    columns.front().kind = Name;
    std::ranges::stable_partition(columns,
                                  [](const IdentityColumn& column) { return column.kind == Id; });
  }
  return columns;
}

std::vector<Identity> identitiesIn(const CsvRow& row, std::span<const IdentityColumn> columns) {
  std::vector<Identity> identities;
  for (const IdentityColumn& column : columns) {
    const std::string_view value = row.cell(column.index);
    // Forms and Canvas put addresses under the heading of a login.
    const bool address =
        column.kind == Identity::Kind::Login && value.find('@') != std::string_view::npos;
    if (!value.empty()) {
      identities.push_back(
          {column.heading, address ? Identity::Kind::Email : column.kind, std::string(value)});
    }
  }
  return identities;
}

} // namespace intrados::homework
