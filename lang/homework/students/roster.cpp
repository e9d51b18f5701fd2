#include "lang/homework/students/roster.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/students/identity_columns.hpp"
#include "lang/syntax/limits.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <unordered_map>

namespace intrados::homework {
namespace {

CourseSite siteOf(const Spreadsheet& sheet) {
  const auto has = [&](const Headings& headings) {
    return sheet.columnHeaded(headings).has_value();
  };
  if (sheet.columnHeaded({"student", "lastname"}) == 0 && has({"id"}) && has({"section"})) {
    return CourseSite::Canvas;
  }
  if (has({"username"}) && has({"lastaccess", "availability"})) {
    return CourseSite::Blackboard;
  }
  return has({"firstname"}) && has({"emailaddress"}) &&
                 has({"idnumber", "lastdownloadedfromthiscourse"})
             ? CourseSite::Moodle
             : CourseSite::None;
}

std::string labelOfRow(const CsvRow& row) {
  return headingKey(*std::ranges::find_if_not(row.cells, &std::string::empty));
}

/// What a row is, if it is no student.
std::optional<std::string_view>
otherThanStudent(const CsvRow& row, std::span<const Identity> identities, CourseSite site) {
  constexpr std::array<std::string_view, 7> summaries{
      "pointspossible", "total",        "totals",        "average",
      "classaverage",   "groupaverage", "overallaverage"};
  if (std::ranges::count(summaries, labelOfRow(row)) > 0) {
    return "it sums up the class";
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
    student.id = id == student.identities.end() ? student.name : id->value;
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

/// Blackboard writes `Week 3 [Total Pts: 10 Score] |123`, and Canvas a row of points.
std::optional<double> pointsOf(std::string_view heading, std::string_view pointsCell) {
  constexpr std::string_view mark = "[Total Pts: ";
  if (const std::size_t at = heading.find(mark); at != std::string_view::npos) {
    heading.remove_prefix(at + mark.size());
    pointsCell = heading.substr(0, heading.find_first_of(" ]"));
  }
  const std::optional<double> points = plainNumber(replaceAll(pointsCell, ",", "."));
  return points > 0 ? points : std::nullopt;
}

RosterForm formOf(const Spreadsheet& sheet, CourseSite site,
                  std::span<const IdentityColumn> columns) {
  RosterForm form{.site = site};
  const auto points =
      std::ranges::find_if(sheet.rows, [&, id = sheet.columnHeaded({"id"})](const CsvRow& row) {
        return site == CourseSite::Canvas && row.cell(id).empty() && !row.cell(0).empty();
      });
  for (std::size_t index = 0; index < sheet.header.cells.size(); ++index) {
    const std::string& heading = sheet.header.cells[index];
    if (std::ranges::count(columns, index, &IdentityColumn::index) > 0) {
      form.identityHeadings.push_back(heading);
    } else if (site != CourseSite::None) {
      form.gradeColumns.push_back(
          {heading, pointsOf(heading, points == sheet.rows.end() ? "" : points->cell(index))});
    }
  }
  return form;
}

} // namespace

Roster readRoster(const std::string& name, std::string_view bytes) {
  const Spreadsheet sheet = readSpreadsheet(name, bytes, identityHeadings());
  std::vector<IdentityColumn> columns = identityColumnsOf(sheet);
  if (columns.empty()) {
    throw BadInput(sheet.spanOf(sheet.header), "the roster has no column of students",
                   "above the students, put a line that heads their column `student`, `id`, "
                   "`email` or `name`");
  }
  const CourseSite site = siteOf(sheet);
  for (const std::string_view heading : {"rootaccount", "section"}) {
    if (const auto index = sheet.columnHeaded({heading}); index && site == CourseSite::Canvas) {
      columns.push_back({*index, sheet.header.cells[*index], Identity::Kind::Group});
    }
  }
  Roster roster{.form = formOf(sheet, site, columns)};
  std::vector<syntax::Diagnostic> faults;
  for (const CsvRow& row : sheet.rows) {
    std::vector<Identity> identities = identitiesIn(row, columns);
    if (std::optional<syntax::Diagnostic> fault = faultOfRow(sheet, row, identities)) {
      faults.push_back(std::move(*fault));
    } else if (const auto reason = otherThanStudent(row, identities, site)) {
      roster.notes.push_back(
          syntax::note(sheet.spanOf(row), fmt::format("this row is passed over: {}", *reason)));
    } else if (roster.students.size() == limits::students) {
      throw BadInput(sheet.spanOf(row),
                     fmt::format("the roster has more than {} students", limits::students),
                     "split the class, and give each part its own seed");
    } else {
      roster.students.push_back(
          {.name = nameAmong(identities), .identities = std::move(identities)});
      roster.rows.push_back(sheet.spanOf(row));
    }
    if (faults.size() == syntax::limits::errors) {
      break;
    }
  }
  giveIds(roster, columns, faults);
  if (!faults.empty()) {
    throw BadInput(std::move(faults));
  }
  if (roster.students.empty()) {
    throw BadInput(sheet.spanOf(sheet.header), "the roster lists no students",
                   "put one student on each line below this header");
  }
  return roster;
}

} // namespace intrados::homework
