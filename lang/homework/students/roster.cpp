#include "lang/homework/students/roster.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_content.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/students/unheaded_columns.hpp"
#include "lang/syntax/limits.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <unordered_map>

namespace intrados::homework {
namespace {

std::string_view labelOfRow(const CsvRow& row) {
  return *std::ranges::find_if_not(row.cells, &std::string::empty);
}

/// Google Classroom puts a row of dates and a row of points above its students, in any language.
bool describesColumns(const CsvRow& row, std::span<const Identity> identities,
                      std::span<const IdentityColumn> columns) {
  const bool hasFigure = std::ranges::any_of(row.cells, [](const std::string& cell) {
    return cell.find_first_of("0123456789") != std::string::npos;
  });
  return columns.size() > 2 && identities.size() == 1 && !identities.front().belongsToOne() &&
         identities.front().value == row.cell(0) && hasFigure;
}

bool isStaff(std::string_view role) {
  static const Headings roles =
      "instructor|teacher|lecturer|professor|tutor|ta|assistant|grader|marker|designer|observer|"
      "auditor|administrator|manager|staff|guest|profesor|docente|Dozent|Trainer|enseignant|教師|"
      "教师";
  static const Headings learners = "student|learner|estudiante|étudiant|estudante|studente";
  const std::string words = lettersAndDigits(role, "|");
  const Headings said = words.c_str();
  const auto says = [&](const Headings& any) {
    return std::ranges::find_first_of(said.keys(), any.keys()) != said.keys().end();
  };
  return says(roles) && !says(learners);
}

/// What a row is, if it is no student.
std::optional<std::string> otherThanStudent(const CsvRow& row, std::span<const Identity> identities,
                                            CourseSite site, std::string_view role) {
  static const Headings summaries =
      "points possible|total|totals|average|class average|group average|overall average";
  if (summaries.has(labelOfRow(row))) {
    return fmt::format("`{}` is no student", labelOfRow(row));
  }
  if (isStaff(role)) {
    return fmt::format("{} has the role `{}`", nameAmong(identities), role);
  }
  // Canvas words its rows of points in the user's language, but gives every student an id.
  if (std::ranges::none_of(identities, &Identity::belongsToOne) &&
      (site == CourseSite::Canvas || nameAmong(identities).empty())) {
    return "it names no student";
  }
  const std::string name = headingKey(nameAmong(identities));
  if (site == CourseSite::Canvas && (name == "studenttest" || name == "teststudent")) {
    return "it is the course's test student";
  }
  if (std::ranges::any_of(identities, [](const Identity& each) {
        return folded(each.value).ends_with("_previewuser");
      })) {
    return "it is a lecturer's preview user";
  }
  return std::nullopt;
}

std::optional<syntax::Diagnostic> faultOfRow(const Spreadsheet& sheet, const CsvRow& row,
                                             std::span<const Identity> identities) {
  constexpr std::size_t longestName = 300;
  if (row.hasOpenQuote) {
    return syntax::error(sheet.spanOf(row), "a quotation mark in this row is never closed",
                         "close it, or take it out");
  }
  if (row.cells.size() > sheet.header.cells.size()) {
    return syntax::error(
        sheet.spanOf(row), "this row has more cells than the header",
        fmt::format(
            "give every column a heading, and put quotation marks round a name that contains '{}'",
            sheet.delimiter));
  }
  if (std::ranges::any_of(identities,
                          [](const Identity& each) {
                            return each.belongsToOne() && each.value.size() > longestName;
                          }) ||
      nameAmong(identities).size() > longestName) {
    return syntax::error(sheet.spanOf(row), "this name is too long",
                         "look for a stray quotation mark, or shorten it");
  }
  return std::nullopt;
}

/// The heading of the column whose cells are the ids: the surest that every student has. Where the
/// roster has no column of ids, names serve as long as they differ.
std::optional<std::string> headingOfIds(std::span<const Student> students,
                                        std::span<const IdentityColumn> columns) {
  std::unordered_map<std::string, std::size_t> filled;
  std::unordered_map<std::string, std::size_t> names;
  for (const Student& student : students) {
    ++names[folded(student.name)];
    for (const Identity& identity : student.identities) {
      filled[identity.heading] += identity.belongsToOne() ? 1 : 0;
    }
  }
  if (columns.front().kind != Identity::Kind::Id && names.size() == students.size() &&
      !names.contains("")) {
    return std::nullopt;
  }
  const auto found = std::ranges::find_if(columns, [&](const IdentityColumn& column) {
    return filled[column.heading] == students.size();
  });
  return found == columns.end() ? "" : found->heading;
}

void giveIds(Roster& roster, std::span<const IdentityColumn> columns,
             std::vector<syntax::Diagnostic>& faults) {
  const std::optional<std::string> heading = headingOfIds(roster.students, columns);
  std::unordered_map<std::string, std::size_t> seen;
  for (std::size_t index = 0;
       index < roster.students.size() && faults.size() < syntax::limits::errors; ++index) {
    Student& student = roster.students[index];
    const auto id = std::ranges::find_if(student.identities, [&](const Identity& identity) {
      return heading && identity.belongsToOne() &&
             (heading->empty() || identity.heading == *heading);
    });
    student.id =
        id == student.identities.end() ? std::string_view(student.name) : plainId(id->value);
    if (student.name == student.id) {
      student.name.clear();
    }
    if (const auto [first, isNew] = seen.emplace(folded(student.id), index); !isNew) {
      faults.push_back(syntax::error(
          roster.rows[index],
          fmt::format("duplicate student: `{}` is also on line {}", student.id,
                      roster.rows[first->second].location().line),
          id == student.identities.end()
              ? "delete one row, or tell them apart by an id, a login or an email address"
              : fmt::format("delete one row, or correct its `{}`", id->heading)));
    }
  }
}

std::vector<Excuse> excusesIn(const CsvRow& row, const Spreadsheet& sheet, const RosterForm& form) {
  static const Headings excuses = "EX|excused|N/A|exempt|exempted|excluded";
  std::vector<Excuse> found;
  for (std::size_t index = 0; index < row.cells.size(); ++index) {
    const std::string& heading = sheet.header.cells[index];
    if (excuses.has(row.cells[index]) &&
        std::ranges::count(form.gradeColumns, heading, &GradeColumn::heading) > 0) {
      found.push_back({heading, row.cells[index]});
    }
  }
  return found;
}

} // namespace

Roster readRoster(const std::string& name, std::string_view bytes,
                  std::span<const ColumnChoice> choices) {
  Spreadsheet sheet = readSpreadsheet(name, bytes, identityHeadings(), choices);
  const CourseSite site = siteOf(sheet);
  if (site == CourseSite::None ||
      (site == CourseSite::MoodleWorksheet && !sheet.columnHeaded("identifier"))) {
    findStudentsByLooks(sheet, site == CourseSite::None ? 0 : 1);
  }
  const std::vector<IdentityColumn> columns = columnsToKeep(sheet, site);
  if (std::ranges::count(columns, Identity::Kind::Group, &IdentityColumn::kind) ==
      std::ssize(columns)) {
    throw UnclearColumns(
        {{sheet.spanOf(sheet.header),
          "the roster has no column of students",
          {"above the students, put a line that heads their column `student`, `id`, `email` or "
           "`name`",
           "or say which column it is, as in `--read 2=name`"}}},
        sheet.readings());
  }
  Roster roster{.form = formOf(sheet, site, columns),
                .notes = sheet.warnings,
                .columns = readingsOf(sheet, columns)};
  if (std::ranges::all_of(sheet.header.cells, &std::string::empty)) {
    roster.notes.push_back(
        syntax::note(sheet.spanOf(sheet.header),
                     fmt::format("the list has no headings, so `{}` is its first student",
                                 labelOfRow(sheet.rows.front()))));
  }
  const std::optional<std::size_t> role =
      sheet.columnHeaded("role|roles|rol|Rolle|papel|ruolo|角色|ロール");
  std::vector<syntax::Diagnostic> faults;
  for (const CsvRow& row : sheet.rows) {
    std::vector<Identity> identities = identitiesIn(row, columns);
    if (std::optional<syntax::Diagnostic> fault = faultOfRow(sheet, row, identities)) {
      faults.push_back(std::move(*fault));
    } else if (const auto reason =
                   roster.students.empty() && describesColumns(row, identities, columns)
                       ? fmt::format("`{}` is no student", labelOfRow(row))
                       : otherThanStudent(row, identities, site, row.cell(role))) {
      roster.notes.push_back(
          syntax::note(sheet.spanOf(row), fmt::format("this row is passed over: {}", *reason)));
    } else if (roster.students.size() == limits::students) {
      throw BadInput(sheet.spanOf(row),
                     fmt::format("the roster has more than {} students", limits::students),
                     "split the class, and give each part its own seed");
    } else {
      roster.students.push_back({.name = nameAmong(identities),
                                 .identities = std::move(identities),
                                 .excuses = excusesIn(row, sheet, roster.form)});
      roster.rows.push_back(sheet.spanOf(row));
    }
    if (faults.size() == syntax::limits::errors) {
      break;
    }
  }
  giveIds(roster, columns, faults);
  if (!faults.empty()) {
    throw UnclearColumns(std::move(faults), roster.columns);
  }
  if (roster.students.empty()) {
    throw BadInput(sheet.spanOf(sheet.header), "the roster lists no students",
                   "put one student on each line below this header");
  }
  return roster;
}

} // namespace intrados::homework
