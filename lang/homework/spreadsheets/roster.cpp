#include "lang/homework/spreadsheets/roster.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/syntax/limits.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <unordered_map>
#include <unordered_set>

namespace intrados::homework {
namespace {

struct RosterColumns {
  std::optional<std::size_t> id;
  std::optional<std::size_t> name;
  std::optional<std::size_t> firstName;
  std::optional<std::size_t> lastName;
  /// Stands in where there is neither an id nor a name.
  std::optional<std::size_t> login;
};

Student studentOf(const CsvRow& row, const RosterColumns& columns) {
  // Beside a surname, "Name" heads the given name; beside a first name, the surname.
  const bool hasHalf = columns.firstName.has_value() != columns.lastName.has_value();
  std::string name(row.cell(columns.name));
  if (hasHalf || !columns.name) {
    name = tidied(fmt::format("{} {}", columns.firstName ? row.cell(columns.firstName) : name,
                              columns.lastName ? row.cell(columns.lastName) : name));
  }
  if (columns.id) {
    return {std::string(row.cell(columns.id)), name == row.cell(columns.id) ? "" : name};
  }
  const bool hasNames = columns.name || columns.firstName || columns.lastName;
  return {.id = hasNames ? name : std::string(row.cell(columns.login))};
}

std::optional<syntax::Diagnostic> faultOfRow(const Spreadsheet& sheet, const CsvRow& row,
                                             const Student& student) {
  constexpr std::size_t longestName = 300;
  const auto fault = [&](std::string message, std::string hint) {
    return syntax::Diagnostic{sheet.spanOf(row), std::move(message), {std::move(hint)}};
  };
  if (row.hasOpenQuote) {
    return fault("a quotation mark in this row is never closed", "close it, or take it out");
  }
  if (row.cells.size() > sheet.header.cells.size()) {
    return fault("this row has more cells than the header",
                 fmt::format("give every column a heading, and put quotation marks round a name "
                             "that contains '{}'",
                             sheet.delimiter));
  }
  if (student.id.empty()) {
    return fault("this row does not say which student it is", "fill it in, or delete the row");
  }
  if (student.id.size() + student.name.size() > longestName) {
    return fault("this name is too long", "look for a stray quotation mark, or shorten it");
  }
  return std::nullopt;
}

std::vector<Student> studentsOf(const Spreadsheet& sheet, const RosterColumns& columns) {
  std::vector<Student> students;
  std::vector<syntax::Diagnostic> faults;
  std::unordered_map<std::string, const CsvRow*> seen;
  for (const CsvRow& row : sheet.rows) {
    const Student& student = students.emplace_back(studentOf(row, columns));
    const auto [first, isNew] = seen.emplace(folded(student.id), &row);
    if (std::optional<syntax::Diagnostic> fault = faultOfRow(sheet, row, student)) {
      faults.push_back(std::move(*fault));
    } else if (!isNew) {
      faults.push_back({sheet.spanOf(row),
                        fmt::format("duplicate student: `{}` is also on line {}", student.id,
                                    sheet.spanOf(*first->second).location().line),
                        {"delete one row, or tell them apart in a column headed `id`"}});
    }
    if (faults.size() == syntax::limits::errors) {
      break;
    }
  }
  if (!faults.empty()) {
    throw BadInput(std::move(faults));
  }
  return students;
}

/// Windows takes these for devices, with any extension.
bool isDeviceName(std::string_view stem) {
  const bool numbered = stem.size() == 4 && stem[3] >= '0' && stem[3] <= '9';
  return stem == "con" || stem == "prn" || stem == "aux" || stem == "nul" ||
         (numbered && (stem.starts_with("com") || stem.starts_with("lpt")));
}

} // namespace

const Headings& idHeadings() {
  static const Headings headings{"student",
                                 "studentid",
                                 "studentnumber",
                                 "studentno",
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
                                 "userid"};
  return headings;
}

const Headings& nameHeadings() {
  static const Headings headings{"name", "studentname", "fullname", "names", "students"};
  return headings;
}

std::vector<Student> readRoster(const std::string& name, std::string_view bytes) {
  const std::array<Headings, 5> wanted{
      idHeadings(), nameHeadings(),
      Headings{"firstname", "givenname", "forename", "first", "vorname"},
      Headings{"lastname", "surname", "familyname", "last", "nachname"},
      Headings{"username", "login", "email", "emailaddress"}};
  Spreadsheet sheet = readSpreadsheet(name, bytes, wanted);
  if (!sheet.rows.empty() && lettersAndDigits(folded(sheet.rows.back().cells[0]), "") == "total") {
    sheet.rows.pop_back();
  }
  const auto& found = sheet.columns;
  if (std::ranges::none_of(found, [](const auto& column) { return column.has_value(); })) {
    throw BadInput(
        sheet.spanOf(sheet.header), "the roster has no column of students",
        "above the students, put a line that heads their column `student`, `id` or `name`");
  }
  if (sheet.rows.empty()) {
    throw BadInput(sheet.spanOf(sheet.header), "the roster lists no students",
                   "put one student on each line below this header");
  }
  if (sheet.rows.size() > limits::students) {
    throw BadInput(sheet.spanOf(sheet.rows[limits::students]),
                   fmt::format("the roster has more than {} students", limits::students),
                   "split the class, and give each part its own seed");
  }
  return studentsOf(sheet, {found[0], found[1], found[2], found[3], found[4]});
}

std::vector<Student> numberedStudents(std::size_t count) {
  std::vector<Student> students(count);
  for (std::size_t index = 0; index < count; ++index) {
    students[index].id = std::to_string(index + 1);
  }
  return students;
}

std::vector<std::string> fileStems(std::span<const Student> students) {
  constexpr std::size_t longestStem = 100;
  std::vector<std::string> stems;
  std::unordered_set<std::string> taken;
  std::unordered_map<std::string, std::size_t> lastSuffix;
  for (const Student& student : students) {
    std::string base = lettersAndDigits(student.id, "-", longestStem);
    if (base.empty() || isDeviceName(folded(base))) {
      base.insert(0, base.empty() ? "student" : "student-");
    }
    std::string stem = base;
    while (!taken.insert(folded(stem)).second) {
      stem = fmt::format("{}-{}", base, ++lastSuffix[folded(base)] + 1);
    }
    stems.push_back(std::move(stem));
  }
  return stems;
}

} // namespace intrados::homework
